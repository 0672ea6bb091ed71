import { button, make, part } from "./dom";

/** Shows a message above the views, with any buttons that answer it. It returns a way to take the message back. */
export function notify(message: string, ...buttons: HTMLButtonElement[]): () => void {
  const notice = part("notice");
  const words = make("span", "", message);
  const withdraw = () => {
    if (words.isConnected) notice.replaceChildren();
  };
  notice.replaceChildren(words, ...buttons, button("Close", withdraw));
  return withdraw;
}
