// Makes tokens glide. A token that changes place is a new element, so it is matched by its key.

interface Place {
  x: number;
  y: number;
}

const TOKENS = "[data-token]";
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

export class Motion {
  private places = new Map<string, Place>();
  private focused: string | undefined;

  constructor(private readonly stage: HTMLElement) {}

  /** Call before the stage changes. A token in flight is noted where it is now, not its goal. */
  note(): void {
    const active = document.activeElement;
    const token = this.stage.contains(active) ? active?.closest<HTMLElement>(TOKENS) : undefined;
    this.focused = token?.dataset.token;
    this.places = new Map(this.measure().map(({ key, place }) => [key, place]));
  }

  /** Call after the stage has changed. */
  glide(duration: number): void {
    this.restoreFocus();
    if (duration === 0 || reducedMotion.matches) return;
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
