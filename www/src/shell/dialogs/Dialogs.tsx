// The modal dialog element, which shows New, Open, Share or Help.
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "../../controls/IconButton";
import { closeDialog, type DialogName, dialog } from "../../state/frame/dialog";
import { HelpDialog } from "./HelpDialog";
import { NewDialog } from "./NewDialog";
import { OpenDialog } from "./OpenDialog";
import { ShareDialog } from "./ShareDialog";

const DIALOGS: Record<DialogName, [title: string, Body: () => JSX.Element]> = {
  new: ["New map", NewDialog],
  open: ["Open", OpenDialog],
  share: ["Share and export", ShareDialog],
  help: ["Help and shortcuts", HelpDialog],
};

/**
 * Returns whether the event is outside the dialog's box. The dialog is the target for both its backdrop and its
 * padding, so only the position can tell them apart.
 */
function isOnBackdrop({ target, clientX, clientY }: MouseEvent): boolean {
  if (!(target instanceof HTMLDialogElement)) return false;
  const { left, right, top, bottom } = target.getBoundingClientRect();
  return clientX < left || clientX > right || clientY < top || clientY > bottom;
}

export function Dialogs(): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  const name = dialog.value;
  useLayoutEffect(() => (name ? element.current?.showModal() : element.current?.close()), [name]);
  const [title, Body] = name ? DIALOGS[name] : [];
  // Close on a click outside, by hand because WebKit lacks `closedby`. The press must start outside too, because
  // dragging a text selection out of the dialog also ends in a click.
  const pressedOutside = useRef(false);
  const onPointerDown = (press: PointerEvent): void => {
    pressedOutside.current = isOnBackdrop(press);
  };
  const onClick = (click: MouseEvent): void => {
    if (pressedOutside.current && isOnBackdrop(click)) closeDialog();
  };
  return (
    <dialog
      ref={element}
      class={name}
      aria-label={title}
      onCancel={closeDialog}
      {...{ onPointerDown, onClick }}
    >
      {Body && (
        <>
          <div class="heading">
            <h2>{title}</h2>
            <IconButton icon="close" label="Close" onClick={closeDialog} />
          </div>
          <Body />
        </>
      )}
    </dialog>
  );
}
