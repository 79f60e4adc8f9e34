import { type Fault, type Reason, type Remedy, readWording, type Wording } from "./wording.ts";

const USUAL_REASONS: Record<number, Reason> = {
  401: "signed_out",
  403: "forbidden",
  404: "not_found",
  409: "conflict",
  410: "outdated",
  412: "outdated",
  413: "too_large",
  429: "too_many_requests",
};

/** A request that cannot be met, through no fault of the server. Its `message` tells a programmer what to do. */
export class Refusal extends Error {
  /** The same for the pages, with no route, header or JSON key in it. */
  readonly plain: string;
  readonly reason: Reason;
  readonly remedies: readonly Remedy[];
  readonly fields: readonly Fault[];

  constructor(
    /** The HTTP status that stands for it. */
    readonly code: number,
    override readonly name: string,
    told: string | Wording,
    readonly details?: Record<string, unknown>,
  ) {
    const wording = typeof told === "string" ? { message: told } : told;
    const { description, plain, fields } = readWording(wording);
    super(description);
    this.plain = plain;
    this.reason = wording.reason ?? USUAL_REASONS[code] ?? (code < 500 ? "invalid" : "unavailable");
    this.remedies = wording.remedies ?? [];
    this.fields = fields;
  }
}

export class BadRequest extends Refusal {
  constructor(told: string | Wording, details?: Record<string, unknown>) {
    super(400, "BadRequest", told, details);
  }
}

export class Unauthorized extends Refusal {
  constructor(told: string | Wording) {
    super(401, "Unauthorized", told);
  }
}

export class Forbidden extends Refusal {
  constructor(told: string | Wording) {
    super(403, "Forbidden", told);
  }
}

export class NotFound extends Refusal {
  constructor(told: string | Wording) {
    super(404, "NotFound", told);
  }
}

export class Conflict extends Refusal {
  constructor(told: string | Wording, details?: Record<string, unknown>) {
    super(409, "Conflict", told, details);
  }
}

export class TooManyRequests extends Refusal {
  constructor(told: string | Wording, retryAfterSeconds: number) {
    super(429, "TooManyRequests", told, { retry_after: retryAfterSeconds });
  }
}
