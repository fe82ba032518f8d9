// Small versions of the map's road signs, for the legend.
import type { JSX } from "preact";
import type { SignKind } from "../engine";

const [WHITE, BLACK, RED] = ["#fff", "#1c1f1c", "#d01f2c"];

function face(kind: SignKind): JSX.Element {
  switch (kind) {
    case "one-way":
      return (
        <>
          <rect x="-50" y="-27" width="100" height="54" rx="7" fill={BLACK} stroke={WHITE} stroke-width="5" />
          <path d="M-38-6H8v-13l34 19-34 19V6h-46z" fill={WHITE} />
        </>
      );
    case "closed":
      return (
        <>
          <circle r="47" fill={RED} stroke={WHITE} stroke-width="6" />
          <path d="M-32-9h64V9h-64z" fill={WHITE} />
        </>
      );
    case "ban":
      return (
        <>
          <circle r="44" fill={WHITE} stroke={RED} stroke-width="9" />
          <path d="M30-30l-60 60" stroke={RED} stroke-width="7" />
          <path d="M13 26V-1q0-12-12-12h-8" fill="none" stroke={BLACK} stroke-width="9" />
          <path d="M-7-28v30l-23-15z" fill={BLACK} />
        </>
      );
  }
}

export function SignSample({ kind }: { kind: SignKind }): JSX.Element {
  return (
    <svg class={`sign-sample ${kind}`} viewBox="-50 -50 100 100" aria-hidden="true">
      {face(kind)}
    </svg>
  );
}
