// The script that a frame takes while a wall is dragged on a floor of 200 lots.
import { gridSetup, rowAuction } from '../support/auctions'
import { launch, openApp } from '../support/browser'
import { scriptPerStep } from './measure'

const { file } = await rowAuction(gridSetup(20, 10))
const browser = await launch()
const app = await openApp(browser, { file })
await app.go('Building')
await app.sees('Ready to open')
const { mouse } = app.page
const [left, y] = await app.pixel(48, 22.5)
const [right] = await app.pixel(52, 22.5)
console.log(`Moving the pointer: ${await scriptPerStep(app.page, 200, (i) => mouse.move(left + (i % 50), y))}`)
await mouse.move(...(await app.pixel(50, 22.5)))
await mouse.down()
console.log(
  `Dragging a wall:    ${await scriptPerStep(app.page, 200, (i) => mouse.move(left + ((right - left) * (i % 25)) / 25, y))}`,
)
await mouse.up()
await app.button('Save').waitFor()
await app.shot('editor-200')
await app.close()
await browser.close()
