import { useRef, useState } from "preact/hooks";
import type { Letter, SliderMark, SliderSetting } from "../../generated/types";
import { Tex } from "../../ui/Tex";
import { FirstFew } from "../FirstFew";
import { Equality } from "../Value";
import { onStep, roundStep } from "./viewport";

interface Props {
  parameter: Letter;
  marks: SliderMark[];
  setting: SliderSetting;
  onChange: (setting: SliderSetting) => void;
}

/** A range on 0 and these values, in about a hundred round steps. */
function rangeOf(values: number[]) {
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const margin = high > low ? 0.75 * (high - low) : 3;
  const step = roundStep((high - low + 2 * margin) / 150);
  return { min: onStep(low - margin, step), max: onStep(high + margin, step), step };
}

const placesOf = (marks: SliderMark[]) =>
  marks.map(({ setting }) => setting.at).filter((at) => Math.abs(at) < 1e15);

/** A round value that is not special. */
export function firstSetting(marks: SliderMark[]): SliderSetting {
  const places = placesOf(marks);
  const { min, max, step } = rangeOf(places);
  const candidates = [1, 2, 0.5, -1, ...[20, 10, 30, 5, 15, 25].map((steps) => onStep(steps * step, step))];
  const isClear = (at: number) =>
    at > min && at < max && places.every((place) => Math.abs(place - at) > 3 * step);
  return { kind: "decimal", at: candidates.find(isClear) ?? max };
}

/** Chooses the parameter's value. It clicks into each special value, so that irrational ones can be had too. */
export function Slider({ parameter, marks, setting, onChange }: Props) {
  const [typed, setTyped] = useState<string>();
  const [farthest, setFarthest] = useState<number[]>([]);
  const dragging = useRef(false);
  const { min, max, step } = rangeOf([...placesOf(marks), ...farthest]);
  const choose = (at: number, reach: number) => {
    const distance = (mark: SliderSetting) => Math.abs(mark.at - at);
    const [nearest] = marks.map((mark) => mark.setting).sort((a, b) => distance(a) - distance(b));
    onChange(nearest && distance(nearest) <= reach ? nearest : { kind: "decimal", at });
  };
  const type = (text: string) => {
    setTyped(text);
    const at = Number(text);
    if (text === "" || !(Math.abs(at) < 1e15)) return;
    if (at < min || at > max) setFarthest([at]);
    choose(at, 0);
  };
  const special = marks.find((mark) => mark.setting === setting);
  return (
    <div class="slider">
      <label class="slider-value">
        <Tex
          latex={`${parameter.latex} ${special && !Number.isInteger(setting.at * 1e4) ? "\\approx" : "="}`}
        />
        <input
          class="field"
          type="number"
          step="any"
          aria-label={`The value of ${parameter.name}`}
          value={typed ?? (special ? Number(setting.at.toPrecision(6)) : setting.at)}
          onInput={(event) => type(event.currentTarget.value)}
          onBlur={() => setTyped(undefined)}
        />
      </label>
      <div class="slider-track">
        {placesOf(marks).map((at) => (
          <i key={at} style={{ "--at": (at - min) / (max - min) }} />
        ))}
        <input
          type="range"
          aria-label={`Slide ${parameter.name}`}
          aria-valuetext={
            special ? `${special.value.text}, a special value: ${special.summary}` : String(setting.at)
          }
          min={min}
          max={max}
          step={step}
          value={setting.at}
          onPointerDown={() => {
            dragging.current = true;
          }}
          onKeyDown={() => {
            dragging.current = false;
          }}
          onInput={(event) => {
            setTyped(undefined);
            choose(onStep(event.currentTarget.valueAsNumber, step), step * (dragging.current ? 1.5 : 0.4999));
          }}
        />
      </div>
      {marks.length > 0 && (
        <div class="row slider-marks">
          <span class="muted">Special:</span>
          <FirstFew items={marks} few={8} noun="values">
            {(mark, index) => (
              <button
                key={index}
                type="button"
                class="button"
                title={mark.summary}
                aria-label={`${parameter.name} = ${mark.value.exact?.[0] ?? mark.value.text}`}
                aria-pressed={mark === special}
                onClick={() => {
                  setTyped(undefined);
                  onChange(mark.setting);
                }}
              >
                <Equality name={parameter.latex} value={mark.value} />
              </button>
            )}
          </FirstFew>
        </div>
      )}
    </div>
  );
}
