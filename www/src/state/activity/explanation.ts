// Chooses where to show the explanation of the last edit: beside the answer if there is room, or else in the caption.
import { computed } from "@preact/signals";
import { presenting } from "../frame/appearance";
import { compact, media } from "../frame/screen";
import { current } from "../work/work";
import { answerHidden } from "./lesson";
import { hasMovedSinceEdit } from "./trip";

const isWide = media("(width >= 75em)");
const fitsByAnswer = computed(() => isWide.value && !compact.value && !presenting.value);
const explanation = computed(() => (answerHidden.value ? undefined : current.value?.explanation));

export const explanationByAnswer = computed(() => (fitsByAnswer.value ? explanation.value : undefined));
/** The explanation for the caption. The trip's own captions replace it as soon as the tractor moves. */
export const explanationInCaption = computed(() =>
  fitsByAnswer.value || hasMovedSinceEdit.value ? undefined : explanation.value,
);
