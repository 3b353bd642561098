// One turning drum: five faces, projected from a cylinder. Rolling it upwards raises its value.

import { make } from "../base/dom.js";
import { reduce } from "../base/geometry.js";
import { faceOf } from "../base/wording.js";

/** @import { Wheel } from "../base/types.js" */

/** A longer turn is shown as a spin of this many faces. */
const LONGEST_SPIN = 12;
const stillness = matchMedia("(prefers-reduced-motion: reduce)");

/**
 * How long a turn takes, in milliseconds.
 * @param {number} turns
 */
export const spinTime = (turns) => 200 + 90 * Math.min(Math.abs(turns), LONGEST_SPIN / 2);

export class Drum {
  #faces = Array.from({ length: 5 }, () => make("span", "face"));
  element = make("div", "drum", ...this.#faces);
  #wheel;
  #value;
  #pitch;
  /** How many faces the drum still has to turn to show its value. */
  #lag = 0;
  #frame = 0;
  #held = false;

  /**
   * @param {Wheel} wheel
   * @param {number} value
   * @param {number} pitch the angle between two faces, in radians
   */
  constructor(wheel, value, pitch) {
    this.#wheel = wheel;
    this.#value = value;
    this.#pitch = pitch;
    this.#paint();
  }

  /**
   * Keeps the drum some way past its value, as a finger does, until the next {@link turnTo}.
   * @param {number} faces need not be whole
   */
  hold(faces) {
    cancelAnimationFrame(this.#frame);
    this.#held = true;
    this.#lag = -faces;
    this.#paint();
  }

  /**
   * @param {number} value
   * @param {number} [turns] the way there; the shorter one if not given
   */
  turnTo(value, turns) {
    if (value === this.#value && !this.#held) return;
    this.#held = false;
    const half = Math.floor((this.#wheel.modulus ?? 0) / 2);
    const way = turns ?? reduce(this.#wheel, value - this.#value + half) - half;
    const lag = Math.max(-LONGEST_SPIN, Math.min(LONGEST_SPIN, this.#lag + way));
    const began = performance.now();
    this.#value = value;
    cancelAnimationFrame(this.#frame);
    const advance = () => {
      const done = stillness.matches ? 1 : Math.min(1, (performance.now() - began) / spinTime(lag));
      this.#lag = lag * (1 - done) ** 2 * (1 + 2 * done);
      this.#paint();
      if (done < 1) this.#frame = requestAnimationFrame(advance);
    };
    advance();
  }

  #paint() {
    const at = this.#value - this.#lag;
    this.#faces.forEach((face, i) => {
      const notch = Math.round(at) + i - 2;
      const angle = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, (notch - at) * this.#pitch));
      face.textContent = faceOf(this.#wheel, reduce(this.#wheel, notch));
      const drop = (100 * Math.sin(angle)) / this.#pitch;
      face.style.transform = `translateY(${drop.toFixed(1)}%) scaleY(${Math.cos(angle).toFixed(3)})`;
    });
  }
}
