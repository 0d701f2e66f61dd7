import { app, BrowserWindow, Menu, type MenuItemConstructorOptions } from 'electron'
import { languageOf, translator } from '@shared/messages'
import { pickPath } from './dialogs'

/** In place of Electron's own menu, which has developer tools and links to the web. */
export function setMenu(window: BrowserWindow, open: (path: string) => unknown): void {
  const t = translator(languageOf(app.getLocale()))
  const chooseAndOpen = async (): Promise<unknown> => {
    const { path } = await pickPath(window, { kind: 'open', title: t('menu.open') })
    return path && open(path)
  }
  const roles = (
    ...names: (
      | 'undo'
      | 'redo'
      | 'cut'
      | 'copy'
      | 'paste'
      | 'selectAll'
      | 'zoomIn'
      | 'zoomOut'
      | 'resetZoom'
      | 'togglefullscreen'
      | 'about'
      | 'quit'
    )[]
  ): MenuItemConstructorOptions[] => names.map((role) => ({ role, label: t(`menu.${role}`) }))
  app.setAboutPanelOptions({ applicationName: app.name, applicationVersion: app.getVersion() })
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(process.platform === 'darwin' ? [{ role: 'appMenu' } as const] : []),
      {
        label: t('menu.file'),
        submenu: [
          { label: t('menu.open'), accelerator: 'CommandOrControl+O', click: () => void chooseAndOpen() },
          ...(process.platform === 'darwin' ? [] : roles('about', 'quit')),
        ],
      },
      { label: t('menu.edit'), submenu: roles('undo', 'redo', 'cut', 'copy', 'paste', 'selectAll') },
      { label: t('menu.view'), submenu: roles('zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen') },
    ]),
  )
}
