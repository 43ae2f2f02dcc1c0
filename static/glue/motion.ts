// Makes tokens glide. A token that changes place is a new element, so it is matched by its key.

interface Place {
  x: number;
  y: number;
}

const TOKENS = "[data-token]";
/** How many empty pixels a place may keep on a full stage: about a row and a half. */
const SLACK = 48;
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

export class Motion {
  private places = new Map<string, Place>();
  private focused: string | undefined;
  private duration = 0;
  private scene = "";

  constructor(private readonly stage: HTMLElement) {}

  /** Call before the stage changes. A token in flight is noted where it is now, not its goal. */
  note(duration: number): void {
    this.duration = reducedMotion.matches ? 0 : duration;
    const active = document.activeElement;
    const token = this.stage.contains(active) ? active?.closest<HTMLElement>(TOKENS) : undefined;
    this.focused = token?.dataset.token;
    if (this.duration === 0) return;
    this.places = new Map(this.measure().map(({ key, place }) => [key, place]));
  }

  /** Call after the stage has changed, with a number that tells one program from the next. */
  glide(program: number): void {
    const { duration } = this;
    this.steady(`${program} ${this.stage.offsetWidth} ${this.stage.className}`);
    this.restoreFocus();
    if (duration === 0) return;
    for (const flight of this.stage.getAnimations({ subtree: true })) {
      if (flight.id === "glide") flight.cancel();
    }
    for (const { key, token, place } of this.measure()) {
      const before = this.places.get(key);
      if (!before || Math.hypot(before.x - place.x, before.y - place.y) < 1) continue;
      const start = `translate(${before.x - place.x}px, ${before.y - place.y}px)`;
      token.animate(
        { transform: [start, "none"], zIndex: [2, 2] },
        { id: "glide", duration, easing: "cubic-bezier(0.2, 0.7, 0.2, 1)" },
      );
    }
  }

  /** Places keep the height they have needed, so that the stage does not shake, unless it is full. */
  private steady(scene: string): void {
    const places = Array.from(this.stage.querySelectorAll<HTMLElement>("[data-steady]"));
    if (scene !== this.scene) for (const place of places) place.style.minHeight = "";
    this.scene = scene;
    // On a phone the stage grows instead of scrolling, and the screen is the limit.
    const full = this.stage.scrollHeight > Math.min(this.stage.clientHeight, innerHeight);
    const heights = places.map((place) => {
      const { height } = place.getBoundingClientRect();
      const last = place.lastElementChild as HTMLElement | null;
      const used = last ? last.offsetTop + last.offsetHeight - place.offsetTop : 0;
      return full && height > used + SLACK ? "" : `${height}px`;
    });
    places.forEach((place, index) => {
      place.style.minHeight = heights[index] ?? "";
    });
  }

  private restoreFocus(): void {
    if (this.focused === undefined || document.activeElement !== document.body) return;
    const token = this.stage.querySelector<HTMLElement>(`[data-token="${this.focused}"]`);
    token?.focus({ preventScroll: true });
  }

  private measure(): { key: string; token: HTMLElement; place: Place }[] {
    const origin = this.stage.getBoundingClientRect();
    return Array.from(this.stage.querySelectorAll<HTMLElement>(TOKENS), (token) => {
      const { x, y } = token.getBoundingClientRect();
      return { key: token.dataset.token ?? "", token, place: { x: x - origin.x, y: y - origin.y } };
    });
  }
}
