import { expect, PICTURE_VIEWS, test } from "./app";

/** Runs in the page: how each shape and label is painted there, and in the saved `file`. */
function paints(file: string): string[][] {
  const saved = document.body.appendChild(document.createElement("div")).attachShadow({ mode: "open" });
  saved.append(
    new DOMParser().parseFromString(file.replace(/<style>.*<\/style>/, ""), "image/svg+xml").documentElement,
  );
  const canvas = document.createElement("canvas").getContext("2d", { willReadFrequently: true })!;
  // A mixed colour may be rounded either way, so only its leading bits are compared.
  const colour = (value: string) => {
    canvas.clearRect(0, 0, 1, 1);
    canvas.fillStyle = value === "none" ? "transparent" : value;
    canvas.fillRect(0, 0, 1, 1);
    return [...canvas.getImageData(0, 0, 1, 1).data].map((channel) => channel >> 3).join();
  };
  const paint = (element: Element) => {
    const { fill, stroke, strokeWidth, strokeDasharray, fillOpacity, opacity, fontWeight, textAnchor } =
      getComputedStyle(element);
    const type = element.tagName === "text" ? [element.textContent, fontWeight, textAnchor] : [];
    return [
      element.tagName,
      colour(fill),
      colour(stroke),
      strokeWidth,
      strokeDasharray,
      fillOpacity,
      opacity,
      ...type,
    ].join(" | ");
  };
  const shapes = (root: ParentNode) =>
    [...root.querySelectorAll('rect:not([width="100%"]), circle, path, text')].map(paint);
  return [shapes(document.querySelector("[data-testid=picture] > svg")!), shapes(saved)];
}

// The plots of numbers are pixels, and have no SVG.
for (const [index, view] of PICTURE_VIEWS.filter((view) => view !== "numbers").entries()) {
  test(`the SVG saved from #/${view} is painted as the page is`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme: index % 2 ? "dark" : "light", reducedMotion: "reduce" });
    await app.open(view);
    const file = (await app.download("Save as SVG")).bytes.toString();
    await page.mouse.move(0, 0);
    const [shown, saved] = await page.evaluate(paints, file);
    expect(shown.length).toBeGreaterThan(5);
    expect(saved).toEqual(shown);
  });
}
