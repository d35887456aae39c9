// Scales the plan on show. In the plain model another budget changes all amounts by one factor, and
// all times by another, apart from the delay that the start time causes. The server marks each such
// figure with its exact value and its delay.

/** As `Svg.THINNEST`. */
const THINNEST_PERCENT = 0.2;

const scaled = (value, delay, factor) => Number(delay) + (value - delay) * factor;

export function scaleAnswer(time, resource) {
  const factors = { time, resource, slope: time / resource };
  for (const [kind, factor] of Object.entries(factors)) {
    for (const figure of document.querySelectorAll(`#answer [data-${kind}]`)) {
      const { dataset } = figure;
      dataset.decimals ??= figure.textContent.match(/\.(\d+)/)?.[1].length ?? 0;
      const value = scaled(dataset[kind], dataset.delay ?? 0, factor);
      figure.textContent = format(value, Number(dataset.decimals), value);
    }
  }
  const axis = document.querySelector("#timeline [data-axis]");
  if (axis) {
    scaleChart(axis, time);
  }
}

/** The ticks keep their places and get new labels. */
function scaleChart(axis, factor) {
  const ends = ({ dataset }) => {
    const [from, delayInFrom, to, delayInTo] = dataset.span.split(" ");
    return [scaled(from, delayInFrom, factor), scaled(to, delayInTo, factor)];
  };
  const isLinear = axis.dataset.axis === "linear";
  const onAxis = isLinear ? Number : Math.log;
  const [first, last] = ends(axis).map(onAxis);
  const plot = axis.closest("svg");
  for (const bar of plot.querySelectorAll("rect[data-span]")) {
    const [from, to] = ends(bar).map((time) => (100 * (onAxis(time) - first)) / (last - first));
    bar.setAttribute("x", `${from}%`);
    bar.setAttribute("width", `${Math.max(THINNEST_PERCENT, to - from)}%`);
  }
  // The last text is the axis's title.
  for (const tick of [...plot.querySelectorAll(".tick text")].slice(0, -1)) {
    const at = first + (Number.parseFloat(tick.getAttribute("x")) / 100) * (last - first);
    const time = isLinear ? at : Math.exp(at);
    tick.textContent = format(time, 0, isLinear ? last - first : time);
  }
}

/** With at least these decimals, or as many as give three digits of `size`. */
function format(value, decimals, size) {
  if (value !== 0 && (value < 1e-4 || value >= 1e9)) {
    return value.toExponential(3).replace("e+", "e");
  }
  const needed = size > 0 ? 2 - Math.floor(Math.log10(size)) : 0;
  return value.toLocaleString("en", {
    minimumFractionDigits: decimals,
    maximumFractionDigits: Math.max(decimals, needed),
  });
}
