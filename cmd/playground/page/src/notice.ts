import { button, make, part } from "./dom";

/** Shows a message above the views until it is closed, with any buttons that answer it. */
export function notify(message: string, ...buttons: HTMLButtonElement[]): void {
  const notice = part("notice");
  const close = button("Close", () => notice.replaceChildren());
  notice.replaceChildren(make("span", "", message), ...buttons, close);
}
