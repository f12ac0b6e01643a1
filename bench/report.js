export function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))];
}

export function heading() {
  console.log('| what | against | ratio | target | measured |\n| --- | --- | --- | --- | --- |');
}

/** One row of the table. `target` holds `most` or `least`. */
export function row(what, against, [value, base], unit, { most, least } = {}) {
  const ratio = value / base;
  const met = most === undefined ? ratio >= least : ratio <= most;
  const target =
    (most ?? least) === undefined
      ? ''
      : `${most === undefined ? `≥ ${least}` : `≤ ${most}`}${met ? '' : ', **missed**'}`;
  const short = (number) =>
    Number(number.toPrecision(3)).toLocaleString('en', { maximumSignificantDigits: 3 });
  console.log(
    `| ${what} | ${against} | ${short(ratio)} | ${target} | ${short(value)} : ${short(base)} ${unit} |`,
  );
}

export function skipped(what, why) {
  console.log(`| ${what} | | skipped | | ${why} |`);
}
