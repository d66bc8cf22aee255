import { renderCanvas, renderSvg, text, vsep } from "lit-diagrams";
import { hilbert } from "./hilbert.ts";

const slider = document.querySelector("#depth") as HTMLInputElement;
const holder = document.querySelector("#svg") as HTMLElement;
const context = document.querySelector("canvas")?.getContext("2d") as CanvasRenderingContext2D;

function draw(): void {
  const depth = slider.valueAsNumber;
  const caption = `Depth ${depth}: ${4 ** depth - 1} segments`;
  const picture = vsep(0.02, [hilbert(depth), text(caption).fontSize(0.06)]);
  holder.innerHTML = renderSvg(picture, { width: 400, height: 440, title: caption });
  context.reset();
  renderCanvas(context, picture);
}

slider.addEventListener("input", draw);
draw();
