export function openHall(): Window | null {
  return window.open('hall.html', 'hall', 'popup,width=1280,height=720')
}
