import { useWorkspace } from "../ui/context.js";
import { Placeholder, Progress } from "../ui/feedback.jsx";
import { usePython } from "../ui/use-python.js";

/** @import { Moment } from "../replay/moment.js" */
/** @import { Spec } from "../state/catalog.js" */
/** @import { Player } from "../state/player.js" */

/**
 * A picture of what Python says about the input of the run on show.
 * @param {{method: string, params?: (spec: Spec) => object, otherwise: string,
 *   show: (value: any, moment: Moment) => import("preact").ComponentChild}} props
 *   `otherwise` stands in its place if Python has nothing to say.
 */
export function AboutInput({ method, params, otherwise, show }) {
  const player = /** @type {Player} */ (useWorkspace().player.value);
  const { spec } = player;
  const { input, question } = spec;
  const { value, error } = usePython(method, { input, question, ...params?.(spec) }, spec);
  const moment = player.moment.value;
  if (error || value === null) return <Placeholder>{error?.message ?? otherwise}</Placeholder>;
  if (value && moment) return <>{show(value, moment)}</>;
  return (
    <Placeholder>
      <Progress label="Working it out" />
    </Placeholder>
  );
}
