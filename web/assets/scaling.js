// Scales the plan on show. In the plain model another budget changes all times by one factor and
// all amounts by another, and the server marks each such figure with its exact value.

export function scaleAnswer(time, resource) {
  const factors = { time, resource, slope: time / resource };
  for (const [kind, factor] of Object.entries(factors)) {
    for (const figure of document.querySelectorAll(`#answer [data-${kind}]`)) {
      figure.dataset.decimals ??= figure.textContent.match(/\.(\d+)/)?.[1].length ?? 0;
      figure.textContent = format(figure.dataset[kind] * factor, Number(figure.dataset.decimals));
    }
  }
}

/** As many decimals as the figure had, or as many as three digits need. */
function format(value, decimals) {
  if (value !== 0 && (value < 1e-4 || value >= 1e9)) {
    return value.toExponential(3).replace("e+", "e");
  }
  const needed = value === 0 ? 0 : 2 - Math.floor(Math.log10(value));
  return value.toLocaleString("en", {
    minimumFractionDigits: decimals,
    maximumFractionDigits: Math.max(decimals, needed),
  });
}
