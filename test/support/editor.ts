import { readRecord } from '@main/record/read'
import { must } from './auctions'
import { scratch } from './files'

export const savedSetup = (file) => must(readRecord(file)).auction.building.setup

export async function newBuilding(open) {
  const files = scratch()
  const app = await open()
  await app.press(/New auction/)
  await app.type('Folder', files.folder)
  await app.sees('nothing to choose')
  await app.type('File name', 'Canal house')
  await app.sees('no lots yet')
  return { app, ...files, file: files.path('Canal house.solids') }
}

export async function save(app) {
  await app.page.keyboard.press('ControlOrMeta+s')
  await app.button('Saved').waitFor()
}
