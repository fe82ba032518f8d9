// The menu that holds the header's buttons on a compact screen, where the header has no room for them.
import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import { IconButton } from "../../controls/IconButton";

export function Menu({ children }: { children: ComponentChildren }): JSX.Element {
  const menu = useRef<HTMLDialogElement>(null);
  const close = (): void => menu.current?.close();
  // Close the menu before the chosen button acts. If that button opens a dialog, closing the dialog then
  // returns the focus to the Menu button.
  const onClickCapture = ({ target }: MouseEvent): void => {
    if (target instanceof Element && !target.closest("select")) close();
  };
  return (
    <>
      <IconButton caption icon="menu" label="Menu" onClick={() => menu.current?.showModal()} />
      <dialog ref={menu} class="menu" aria-label="Menu" onClickCapture={onClickCapture} onChange={close}>
        {children}
      </dialog>
    </>
  );
}
