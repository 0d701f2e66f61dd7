import { readRecord } from '@main/record/read'
import { must } from './auctions'
import { scratch } from './files'
import { open } from './open-app'

export const savedSetup = (file) => must(readRecord(file)).auction.building.setup

export async function newBuilding(options = {}) {
  const files = scratch()
  const app = await open(options)
  await app.press(/New auction/)
  await app.type('Folder', files.folder)
  await app.sees('nothing to choose')
  await app.type('File name', 'Canal house')
  await app.press('Next: Draw the building')
  await app.sees('no lots yet')
  return { app, ...files, file: files.path('Canal house.solids') }
}

export async function save(app) {
  await app.page.keyboard.press('ControlOrMeta+s')
  await app.button('Saved').waitFor()
}
