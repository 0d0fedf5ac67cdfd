// The inputs of the present cycle: a switch for each bit, and a field for each wide bus.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Bit, Field } from "../parts/controls.js";
import { Scroll } from "../parts/scroll.js";

/** Up to so many bits of a bus are quicker to click than a number is to type. */
const NARROW = 4;

/** Some inputs, by their places among all, the least significant first. */
type Bus = [name: string, places: number[]];

function busesOf(inputs: string[]): Bus[] {
  const bits = new Map<string, { place: number; index: number }[]>();
  inputs.forEach((input, place) => {
    const [, name = input, index = 0] = /^(.+)\[(\d+)\]$/.exec(input) ?? [];
    bits.set(name, [...(bits.get(name) ?? []), { place, index: Number(index) }]);
  });
  return [...bits].flatMap(([name, members]): Bus[] =>
    members.length > NARROW
      ? [[name, members.sort((a, b) => a.index - b.index).map(({ place }) => place)]]
      : members.map(({ place }) => [inputs[place] ?? "", [place]]),
  );
}

interface BusProps {
  bus: Bus;
  vector: string;
  onChange: (vector: string) => void;
}

function withValue(vector: string, places: number[], value: bigint): string {
  const bits = [...vector];
  places.forEach((place, bit) => (bits[place] = String((value >> BigInt(bit)) & 1n)));
  return bits.join("");
}

function BusField({ bus: [name, places], vector, onChange }: BusProps): JSX.Element {
  const value = places.reduceRight((high, place) => 2n * high + BigInt(vector[place] ?? 0), 0n);
  /** What was typed stays as it is, for as long as the bus has the value that it left. */
  const [typed, setTyped] = useState<{ text: string; value: bigint; fits: boolean } | null>(null);
  const type = (text: string): void => {
    const isNumber = /^\s*(\d*|0x[\da-f]+|0b[01]+)\s*$/i.test(text);
    const fits = isNumber && BigInt(text) >> BigInt(places.length) === 0n;
    setTyped({ text, fits, value: fits ? BigInt(text) : value });
    if (fits) onChange(withValue(vector, places, BigInt(text)));
  };
  const shown = typed?.value === value ? typed : { text: String(value), fits: true };
  return (
    <span class="row">
      <Field label={name} value={shown.text} onChange={type} />
      {!shown.fits && (
        <span class="bad" role="alert">
          It is still {String(value)}. Give a number of {places.length} bits, as 12, 0xC or 0b1100.
        </span>
      )}
    </span>
  );
}

export function Inputs({
  inputs,
  vector,
  onChange,
}: Omit<BusProps, "bus"> & { inputs: string[] }): JSX.Element {
  const control = (bus: Bus): JSX.Element => {
    const [name, places] = bus;
    if (places.length > 1)
      return <BusField key={name} bus={bus} vector={vector} onChange={onChange} />;
    const isOne = vector[places[0] ?? 0] === "1";
    const flip = (): void => onChange(withValue(vector, places, isOne ? 0n : 1n));
    return <Bit key={name} name={name} isOne={isOne} onChange={flip} />;
  };
  return (
    <Scroll label="Inputs" class="short">
      <div class="row">{busesOf(inputs).map(control)}</div>
    </Scroll>
  );
}
