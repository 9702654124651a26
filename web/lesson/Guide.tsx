import type { Moment } from "../state/moment";
import type { Steering } from "./steering";

export function Guide(_: { moment: Moment; steering: Steering }) {
  return <p class="page-message card">There are no lessons yet.</p>;
}
