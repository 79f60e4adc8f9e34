/** A request that cannot be met, through no fault of the server. Its message tells the user what to do. */
export class Refusal extends Error {
  constructor(
    /** The HTTP status that stands for it. */
    readonly code: number,
    override readonly name: string,
    description: string,
    readonly details?: Record<string, unknown>,
  ) {
    super(description);
  }
}

export class BadRequest extends Refusal {
  constructor(description: string, details?: Record<string, unknown>) {
    super(400, "BadRequest", description, details);
  }
}

export class Unauthorized extends Refusal {
  constructor(description: string) {
    super(401, "Unauthorized", description);
  }
}

export class Forbidden extends Refusal {
  constructor(description: string) {
    super(403, "Forbidden", description);
  }
}

export class NotFound extends Refusal {
  constructor(description: string) {
    super(404, "NotFound", description);
  }
}

export class Conflict extends Refusal {
  constructor(description: string, details?: Record<string, unknown>) {
    super(409, "Conflict", description, details);
  }
}

export class TooManyRequests extends Refusal {
  constructor(description: string, retryAfterSeconds: number) {
    super(429, "TooManyRequests", description, { retry_after: retryAfterSeconds });
  }
}
