import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "../controls/IconButton";
import { closeDialog, type DialogName, dialog } from "../state/dialog";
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

export function Dialogs(): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  const name = dialog.value;
  useLayoutEffect(() => (name ? element.current?.showModal() : element.current?.close()), [name]);
  const [title, Body] = name ? DIALOGS[name] : [];
  return (
    <dialog ref={element} class={name} aria-label={title} closedby="any" onCancel={closeDialog}>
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
