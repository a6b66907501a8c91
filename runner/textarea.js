/** @import { Editor, EditorEvents } from "./types" */

/**
 * The editor of a site that has no CodeMirror. It lights no line.
 * @param {HTMLElement} parent
 * @param {EditorEvents} events
 * @returns {Editor}
 */
export function plainEditor(parent, { onChange, onRun }) {
  const area = Object.assign(document.createElement("textarea"), {
    spellcheck: false,
    wrap: "off",
    autocapitalize: "off",
  });
  area.setAttribute("aria-label", "Program");
  area.oninput = () => onChange(area.value);
  area.onkeydown = (event) => (event.key === "Enter" && (event.ctrlKey || event.metaKey) ? onRun() : undefined);
  parent.append(area);
  return {
    setText(text) {
      if (area.value !== text) area.value = text;
    },
    setLanguage() {},
    light() {},
    destroy: () => area.remove(),
  };
}
