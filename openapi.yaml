# Generated from the routes by `npm run openapi`.
openapi: 3.1.0
info:
  title: matchdesk
  version: 0.1.0
  description: |-
    A competition's routes are under `/competitions/{slug}`. The default competition's are also at `/`,
    as listed here, and under `/comp-api`. Routes marked `x-scope: server` belong to no competition.

    `x-role` is the least that a caller must be: anyone, scout, scorer or admin.
    Reads honour `If-None-Match`. Writes honour `If-Match` and `Idempotency-Key`.
  license:
    name: MIT
    identifier: MIT
components:
  securitySchemes:
    token:
      type: http
      scheme: bearer
    session:
      type: apiKey
      in: cookie
      name: matchdesk_session
    basic:
      type: http
      scheme: basic
      description: Any user name, with a token as the password.
  schemas:
    Announcement:
      type: object
      properties:
        id:
          type: string
          pattern: ^[0-9a-f]{24}$
        text:
          type: string
          minLength: 1
          maxLength: 500
        level:
          type: string
          enum:
            - info
            - warning
            - urgent
        displays:
          maxItems: 5
          type: array
          items:
            type: string
            enum:
              - arena
              - staging
              - shepherding
              - leaderboard
              - public
          description: Where it shows; if none are listed, everywhere.
        until:
          anyOf:
            - type: string
              format: date-time
              example: 2030-06-01T10:00:00+01:00
            - type: "null"
          description: When it stops showing, on the schedule's clock.
      required:
        - id
        - text
        - level
        - displays
        - until
      additionalProperties: false
    Arena:
      type: object
      properties:
        name:
          type: string
        display_name:
          type: string
        get:
          type: string
          description: The path of this item.
        colour:
          type: string
      required:
        - name
        - display_name
        - get
      additionalProperties: false
    BracketData:
      type: object
      properties:
        stage:
          type: string
          pattern: ^[0-9a-f]{24}$
        regions:
          type: array
          items:
            $ref: "#/components/schemas/Region"
        order:
          type: array
          items:
            type: integer
            minimum: -9007199254740991
            maximum: 9007199254740991
          description: The seeds of a region, from top to bottom.
        constants:
          type: object
          properties:
            region_count:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            region_ids:
              type: array
              items:
                type: string
            final_id:
              type:
                - string
                - "null"
            all_ids:
              type: array
              items:
                type: string
            teams_per_region:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            unpicked_match:
              type: string
            final_name:
              type:
                - string
                - "null"
            final_fullname:
              type:
                - string
                - "null"
            final_championship_name:
              type:
                - string
                - "null"
            best_of:
              anyOf:
                - type: integer
                  minimum: -9007199254740991
                  maximum: 9007199254740991
                - type: array
                  items:
                    type: string
              description: The longest series, or the ways that a game can end.
            best_of_range:
              type: array
              items:
                type: integer
                minimum: -9007199254740991
                maximum: 9007199254740991
              description: The lengths that a pick may have.
          required:
            - region_count
            - region_ids
            - final_id
            - all_ids
            - teams_per_region
            - unpicked_match
            - final_name
            - final_fullname
            - final_championship_name
            - best_of
            - best_of_range
          additionalProperties: false
        pattern:
          type: string
          description: A regular expression for the outline of a bracket string.
        empty:
          type: string
          maxLength: 32768
          description: A bracket string.
        scoring:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            $ref: "#/components/schemas/PickPoints"
          description: The stage's own scoring systems.
        systems:
          type: array
          items:
            type: string
          description: Every name that a pool on it can be scored by.
        locks:
          anyOf:
            - type: string
              format: date-time
              example: 2030-06-01T11:00:00+01:00
            - type: "null"
        complete:
          anyOf:
            - type: string
              format: date-time
              example: 2030-06-01T11:00:00+01:00
            - type: "null"
        games:
          type: array
          items:
            $ref: "#/components/schemas/Game"
      required:
        - stage
        - regions
        - order
        - constants
        - pattern
        - empty
        - scoring
        - systems
        - locks
        - complete
        - games
      additionalProperties: false
    BracketLayout:
      type: object
      properties:
        layout:
          type: string
          enum:
            - elimination
            - grid
            - two-sided
        width:
          type: number
        height:
          type: number
        header_height:
          type: number
          description: A box is a header, then a row for each slot.
        row_height:
          type: number
        sections:
          type: array
          items:
            type: object
            properties:
              x:
                type: number
              y:
                type: number
              width:
                type: number
              height:
                type: number
              name:
                type:
                  - string
                  - "null"
              rounds:
                type: array
                items:
                  type: object
                  properties:
                    x:
                      type: number
                    y:
                      type: number
                    width:
                      type: number
                    name:
                      type: string
                  required:
                    - x
                    - y
                    - width
                    - name
                  additionalProperties: false
              boxes:
                type: array
                items:
                  type: object
                  properties:
                    id:
                      type: string
                      description: The match's.
                    label:
                      type: string
                      example: W-R1-M1
                    name:
                      type: string
                    num:
                      type: integer
                      minimum: -9007199254740991
                      maximum: 9007199254740991
                    status:
                      type: string
                      enum:
                        - waiting
                        - ready
                        - live
                        - done
                        - skipped
                        - cancelled
                    time:
                      type:
                        - string
                        - "null"
                    arena:
                      type:
                        - string
                        - "null"
                    slots:
                      type: array
                      items:
                        type: object
                        properties:
                          kind:
                            type: string
                            enum:
                              - entry
                              - undecided
                              - bye
                              - empty
                          code:
                            type:
                              - string
                              - "null"
                          name:
                            type: string
                            description: The entrant's, or what stands in for it, such as Loser of W-R1-M2.
                          emoji:
                            type:
                              - string
                              - "null"
                          seed:
                            anyOf:
                              - type: integer
                                minimum: -9007199254740991
                                maximum: 9007199254740991
                              - type: "null"
                          score:
                            type:
                              - number
                              - "null"
                          place:
                            anyOf:
                              - type: integer
                                minimum: -9007199254740991
                                maximum: 9007199254740991
                              - type: "null"
                          won:
                            type: boolean
                            description: Came first, or went on from a match of more than two.
                        required:
                          - kind
                          - code
                          - name
                          - emoji
                          - seed
                          - score
                          - place
                          - won
                        additionalProperties: false
                    x:
                      type: number
                    y:
                      type: number
                    width:
                      type: number
                    height:
                      type: number
                    round:
                      type: integer
                      minimum: -9007199254740991
                      maximum: 9007199254740991
                      description: An index into its section's rounds.
                  required:
                    - id
                    - label
                    - name
                    - num
                    - status
                    - time
                    - arena
                    - slots
                    - x
                    - y
                    - width
                    - height
                    - round
                  additionalProperties: false
            required:
              - x
              - y
              - width
              - height
              - name
              - rounds
              - boxes
            additionalProperties: false
        connectors:
          type: array
          items:
            $ref: "#/components/schemas/Connector"
        drops:
          type: array
          items:
            $ref: "#/components/schemas/Connector"
        stage:
          type: object
          properties:
            id:
              type: string
            slug:
              type: string
            name:
              type: string
          required:
            - id
            - slug
            - name
          additionalProperties: false
      required:
        - layout
        - width
        - height
        - header_height
        - row_height
        - sections
        - connectors
        - drops
        - stage
      additionalProperties: false
    Chance:
      type: object
      properties:
        id:
          type: string
          pattern: ^[0-9a-f]{24}$
        name:
          type: string
        sole_first:
          type: number
          description: The outcomes that this player wins alone.
        tied_first:
          type: number
          description: Those in which they are level at the top.
        share:
          type: number
          description: Their part of all outcomes, where a tie of k counts 1/k. Shares total 1.
        error:
          type: number
          description: How far a sampled share may be out, 95 times in 100. 0 when exact.
        best_rank:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        best_rank_proven:
          type: boolean
          description: If false, that rank can be reached, and a better one may be too.
        score:
          type: number
        best_score:
          type: number
        tiebreak:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        champions:
          type: array
          items:
            type: object
            properties:
              code:
                type: string
              outcomes:
                type: number
              share:
                type: number
            required:
              - code
              - outcomes
              - share
            additionalProperties: false
          description: The outcomes that they win or tie, by champion. Each share is of those outcomes.
        hopes:
          type: array
          items:
            type: object
            properties:
              match:
                type: string
                pattern: ^[0-9a-f]{24}$
              winner:
                type: string
                description: The code of the team to hope for.
              share:
                type: number
                description: The player's share if that team wins.
              otherwise:
                type: number
            required:
              - match
              - winner
              - share
              - otherwise
            additionalProperties: false
          description: The games that can be played next and matter to them, the weightiest first.
      required:
        - id
        - name
        - sole_first
        - tied_first
        - share
        - error
        - best_rank
        - best_rank_proven
        - score
        - best_score
        - tiebreak
        - champions
        - hopes
      additionalProperties: false
    Change:
      type: object
      properties:
        id:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
          description: Counts every event on the server.
        competition_id:
          anyOf:
            - type: string
              pattern: ^[0-9a-f]{24}$
            - type: "null"
        revision:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
          description: Counts the competition's events; equal to `id` for an event of no competition.
        at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        actor:
          type: string
        type:
          type: string
          example: result.recorded
        summary:
          type: string
        data:
          type: object
          propertyNames:
            type: string
          additionalProperties: {}
        cursor:
          type: string
          pattern: ^\d{1,9}(-[0-9a-f]{12})?$
          example: 42-9f3c1a7be05d
        topics:
          type: array
          items:
            $ref: "#/components/schemas/Topic"
          description: What to fetch again.
        match:
          description: The match that it is about.
          type: string
          pattern: ^[0-9a-f]{24}$
      required:
        - revision
        - at
        - type
        - cursor
        - topics
      additionalProperties: false
      description: Only admins get id, competition_id, actor, summary and data.
    Clock:
      type: object
      properties:
        time:
          type: string
          format: date-time
          example: 2030-06-01T11:00:00+01:00
          description: The time that the schedule runs by.
        rehearsal:
          anyOf:
            - type: object
              properties:
                offset_seconds:
                  type: number
                  description: How far the schedule's clock is ahead of the true time.
              required:
                - offset_seconds
              additionalProperties: false
            - type: "null"
      required:
        - time
        - rehearsal
      additionalProperties: false
    Competition:
      type: object
      properties:
        id:
          type: string
          pattern: ^[0-9a-f]{24}$
        slug:
          type: string
          pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
        name:
          type: string
          minLength: 1
          maxLength: 300
        timezone:
          type: string
          maxLength: 64
        default:
          type: boolean
        sample:
          type: boolean
        get:
          type: string
        attributes:
          type: object
          propertyNames:
            type: string
          additionalProperties: {}
        created_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        updated_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        arenas:
          type: string
        config:
          type: string
        corners:
          type: string
        current:
          type: string
        knockout:
          type: string
        locations:
          type: string
        matches:
          type: string
        periods:
          type: string
        state:
          type: string
        teams:
          type: string
      required:
        - id
        - slug
        - name
        - timezone
        - default
        - sample
        - get
        - attributes
        - created_at
        - updated_at
        - arenas
        - config
        - corners
        - current
        - knockout
        - locations
        - matches
        - periods
        - state
        - teams
      additionalProperties: false
    Config:
      type: object
      properties:
        config:
          type: object
          properties:
            match_slots:
              type: object
              properties:
                pre:
                  type: integer
                  minimum: -9007199254740991
                  maximum: 9007199254740991
                match:
                  type: integer
                  minimum: -9007199254740991
                  maximum: 9007199254740991
                post:
                  type: integer
                  minimum: -9007199254740991
                  maximum: 9007199254740991
                total:
                  type: integer
                  minimum: -9007199254740991
                  maximum: 9007199254740991
              required:
                - pre
                - match
                - post
                - total
              additionalProperties:
                type: integer
                minimum: -9007199254740991
                maximum: 9007199254740991
            staging:
              type: object
              properties:
                opens:
                  type: number
                  minimum: -86400
                  maximum: 86400
                closes:
                  type: number
                  minimum: -86400
                  maximum: 86400
                signal_teams:
                  type: number
                  minimum: -86400
                  maximum: 86400
              required:
                - opens
                - closes
                - signal_teams
              additionalProperties: false
            timezone:
              type: string
            ping_period:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            server:
              type: object
              propertyNames:
                type: string
              additionalProperties:
                type: string
          required:
            - match_slots
            - staging
            - timezone
            - ping_period
            - server
          additionalProperties: false
      required:
        - config
      additionalProperties: false
    Connector:
      type: object
      properties:
        from:
          type: string
        to:
          type: string
        slot:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        code:
          description: Who has gone this way.
          type:
            - string
            - "null"
        path:
          type: string
          description: As in SVG.
      required:
        - from
        - to
        - slot
        - code
        - path
      additionalProperties: false
    Corner:
      type: object
      properties:
        number:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        colour:
          type:
            - string
            - "null"
        get:
          type: string
          description: The path of this item.
      required:
        - number
        - colour
        - get
      additionalProperties: false
    Current:
      type: object
      properties:
        time:
          type: string
          format: date-time
          example: 2030-06-01T11:00:00+01:00
        delay:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
          description: Seconds that the period under way is running late.
        matches:
          type: array
          items:
            $ref: "#/components/schemas/Match"
        staging_matches:
          type: array
          items:
            $ref: "#/components/schemas/Match"
        shepherding_matches:
          type: array
          items:
            $ref: "#/components/schemas/Match"
      required:
        - time
        - delay
        - matches
        - staging_matches
        - shepherding_matches
      additionalProperties: false
    Delay:
      type: object
      properties:
        id:
          type: string
          pattern: ^[0-9a-f]{24}$
        seconds:
          type: number
          minimum: -2678400
          maximum: 2678400
        at:
          type: string
          format: date-time
          example: 2030-06-01T10:00:00+01:00
        moves_fixed_times:
          type: boolean
      required:
        - id
        - seconds
        - at
        - moves_fixed_times
      additionalProperties: false
    Delivery:
      type: object
      properties:
        event:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        type:
          type: string
        at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        status:
          anyOf:
            - type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            - type: "null"
          description: Null if there was no answer.
        problem:
          type:
            - string
            - "null"
      required:
        - event
        - type
        - at
        - status
        - problem
      additionalProperties: false
    DirectoryTeam:
      type: object
      properties:
        id:
          type: string
          pattern: ^[0-9a-f]{24}$
        name:
          type: string
          minLength: 1
          maxLength: 300
        number:
          anyOf:
            - type: integer
              minimum: 1
              maximum: 1000000000
            - type: "null"
        members:
          maxItems: 100
          type: array
          items:
            type: string
            pattern: ^[0-9a-f]{24}$
        attributes:
          type: object
          propertyNames:
            type: string
          additionalProperties: {}
        created_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        updated_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        entries:
          type: array
          items:
            type: object
            properties:
              competition:
                type: string
              code:
                type: string
              name:
                type: string
              get:
                type: string
            required:
              - competition
              - code
              - name
              - get
            additionalProperties: false
      required:
        - id
        - name
        - number
        - members
        - attributes
        - created_at
        - updated_at
        - entries
      additionalProperties: false
    Division:
      type: object
      properties:
        id:
          type: string
          pattern: ^[0-9a-f]{24}$
        slug:
          type: string
          pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
        name:
          type: string
          minLength: 1
          maxLength: 300
        eligibility:
          type: object
          properties:
            gender:
              type: string
              enum:
                - female
                - male
                - mixed
            age:
              anyOf:
                - type: string
                  maxLength: 20
                - type: object
                  properties:
                    min:
                      type: number
                    max:
                      type: number
                  additionalProperties: false
            first_day:
              type: string
              format: date
              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))$
              description: Ages must be in range from this day. By default, that of the first period.
            last_day:
              type: string
              format: date
              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))$
              description: And until this one. By default, that of the last period.
            rating:
              type: object
              properties:
                min:
                  type: number
                max:
                  type: number
                path:
                  type: string
                  maxLength: 200
                  pattern: ^[^.[\]:]+(\.[^.[\]:]+)*$
              additionalProperties: false
          additionalProperties: false
      required:
        - id
        - slug
        - name
        - eligibility
      additionalProperties: false
    Entry:
      type: object
      properties:
        id:
          type: string
          pattern: ^[0-9a-f]{24}$
        position:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
          description: From 1, among the entries of its division and status.
        team_id:
          type: string
          pattern: ^[0-9a-f]{24}$
        robot_id:
          anyOf:
            - type: string
              pattern: ^[0-9a-f]{24}$
            - type: "null"
        code:
          type: string
          pattern: ^[\p{L}\p{N}_-]{1,32}$
        name:
          type: string
          minLength: 1
          maxLength: 300
        emoji:
          anyOf:
            - type: string
              minLength: 1
              maxLength: 32
            - type: "null"
        division:
          type: string
          pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
        status:
          type: string
          enum:
            - accepted
            - confirmed
            - organiser_acceptance
            - wildcard
            - qualifier
            - lucky_loser
            - special_exempt
            - junior_exempt
            - registered
            - alternate
            - feed_in
            - ungrouped
            - unpaired
            - member
            - withdrawn
        withdrawn_at:
          anyOf:
            - type: string
              format: date-time
              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            - type: "null"
        members:
          type: array
          items:
            type: object
            properties:
              code:
                type: string
                pattern: ^[\p{L}\p{N}_-]{1,32}$
              name:
                type: string
                minLength: 1
                maxLength: 300
              team_id:
                type: string
                pattern: ^[0-9a-f]{24}$
              attributes:
                type: object
                propertyNames:
                  type: string
                additionalProperties: {}
              personal:
                type: object
                propertyNames:
                  type: string
                additionalProperties: {}
            required:
              - code
              - name
              - team_id
              - attributes
            additionalProperties: false
        rookie:
          type: boolean
        dropped_out_after:
          anyOf:
            - type: integer
              minimum: -1
              maximum: 1000000000
            - type: "null"
        attributes:
          type: object
          propertyNames:
            type: string
          additionalProperties: {}
        personal:
          type: object
          propertyNames:
            type: string
          additionalProperties: {}
        created_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        updated_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        image_url:
          type: string
      required:
        - id
        - position
        - team_id
        - robot_id
        - code
        - name
        - emoji
        - division
        - status
        - withdrawn_at
        - members
        - rookie
        - dropped_out_after
        - attributes
        - created_at
        - updated_at
      additionalProperties: false
    Error:
      type: object
      properties:
        error:
          type: object
          properties:
            code:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
              description: The same as the status.
            name:
              type: string
              example: BadRequest
            description:
              type: string
              description: What is wrong, and what to do.
            details:
              type: object
              propertyNames:
                type: string
              additionalProperties: {}
          required:
            - code
            - name
            - description
          additionalProperties: false
      required:
        - error
      additionalProperties: false
      description: The request was refused, and nothing has changed.
    Event:
      type: object
      properties:
        id:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
          description: Counts every event on the server.
        competition_id:
          anyOf:
            - type: string
              pattern: ^[0-9a-f]{24}$
            - type: "null"
        revision:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
          description: Counts the competition's events; equal to `id` for an event of no competition.
        at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        actor:
          type: string
        type:
          type: string
          example: result.recorded
        summary:
          type: string
        data:
          type: object
          propertyNames:
            type: string
          additionalProperties: {}
      required:
        - id
        - competition_id
        - revision
        - at
        - actor
        - type
        - summary
        - data
      additionalProperties: false
    Export:
      type: object
      properties:
        format:
          type: string
          const: matchdesk
        version:
          type: number
          const: 1
        competition:
          type: object
          properties:
            created_at:
              type: string
              format: date-time
              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            updated_at:
              type: string
              format: date-time
              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            id:
              type: string
              pattern: ^[0-9a-f]{24}$
            slug:
              type: string
              pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
            name:
              type: string
              minLength: 1
              maxLength: 300
            timezone:
              type: string
              maxLength: 64
            timing:
              type: object
              properties:
                slot:
                  type: object
                  properties:
                    pre:
                      type: number
                      minimum: 0
                      maximum: 2678400
                    match:
                      type: number
                      minimum: 0
                      maximum: 2678400
                    post:
                      type: number
                      minimum: 0
                      maximum: 2678400
                  required:
                    - pre
                    - match
                    - post
                  additionalProperties:
                    type: number
                    minimum: 0
                    maximum: 2678400
                staging:
                  type: object
                  properties:
                    opens:
                      type: number
                      minimum: -86400
                      maximum: 86400
                    closes:
                      type: number
                      minimum: -86400
                      maximum: 86400
                    signal_teams:
                      type: number
                      minimum: -86400
                      maximum: 86400
                  required:
                    - opens
                    - closes
                    - signal_teams
                  additionalProperties: false
              required:
                - slot
                - staging
              additionalProperties: false
            attributes:
              type: object
              propertyNames:
                type: string
              additionalProperties: {}
          required:
            - created_at
            - updated_at
            - id
            - slug
            - name
            - timezone
            - timing
            - attributes
          additionalProperties: false
        teams:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              name:
                type: string
                minLength: 1
                maxLength: 300
              number:
                anyOf:
                  - type: integer
                    minimum: 1
                    maximum: 1000000000
                  - type: "null"
              members:
                maxItems: 100
                type: array
                items:
                  type: string
                  pattern: ^[0-9a-f]{24}$
              attributes:
                type: object
                propertyNames:
                  type: string
                additionalProperties: {}
              created_at:
                type: string
                format: date-time
                pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
              updated_at:
                type: string
                format: date-time
                pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            required:
              - id
              - name
              - number
              - members
              - attributes
              - created_at
              - updated_at
            additionalProperties: false
        divisions:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              position:
                type: integer
                minimum: 0
                maximum: 1000000000
              slug:
                type: string
                pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
              name:
                type: string
                minLength: 1
                maxLength: 300
              eligibility:
                type: object
                properties:
                  gender:
                    type: string
                    enum:
                      - female
                      - male
                      - mixed
                  age:
                    anyOf:
                      - type: string
                        maxLength: 20
                      - type: object
                        properties:
                          min:
                            type: number
                          max:
                            type: number
                        additionalProperties: false
                  first_day:
                    type: string
                    format: date
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))$
                    description: Ages must be in range from this day. By default, that of the first period.
                  last_day:
                    type: string
                    format: date
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))$
                    description: And until this one. By default, that of the last period.
                  rating:
                    type: object
                    properties:
                      min:
                        type: number
                      max:
                        type: number
                      path:
                        type: string
                        maxLength: 200
                        pattern: ^[^.[\]:]+(\.[^.[\]:]+)*$
                    additionalProperties: false
                additionalProperties: false
            required:
              - id
              - position
              - slug
              - name
              - eligibility
            additionalProperties: false
        entries:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              position:
                type: integer
                minimum: 0
                maximum: 1000000000
              team_id:
                type: string
                pattern: ^[0-9a-f]{24}$
              robot_id:
                anyOf:
                  - type: string
                    pattern: ^[0-9a-f]{24}$
                  - type: "null"
              code:
                type: string
                pattern: ^[\p{L}\p{N}_-]{1,32}$
              name:
                type: string
                minLength: 1
                maxLength: 300
              emoji:
                anyOf:
                  - type: string
                    minLength: 1
                    maxLength: 32
                  - type: "null"
              division:
                type: string
                pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
              status:
                type: string
                enum:
                  - accepted
                  - confirmed
                  - organiser_acceptance
                  - wildcard
                  - qualifier
                  - lucky_loser
                  - special_exempt
                  - junior_exempt
                  - registered
                  - alternate
                  - feed_in
                  - ungrouped
                  - unpaired
                  - member
                  - withdrawn
              withdrawn_at:
                anyOf:
                  - type: string
                    format: date-time
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                  - type: "null"
              members:
                maxItems: 100
                type: array
                items:
                  type: string
                  pattern: ^[0-9a-f]{24}$
              rookie:
                type: boolean
              dropped_out_after:
                anyOf:
                  - type: integer
                    minimum: -1
                    maximum: 1000000000
                  - type: "null"
              image:
                anyOf:
                  - type: object
                    properties:
                      digest:
                        type: string
                        pattern: ^[0-9a-f]{64}$
                      media_type:
                        type: string
                        enum:
                          - image/png
                          - image/jpeg
                          - image/gif
                          - image/webp
                      updated_at:
                        type: string
                        format: date-time
                        pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                    required:
                      - digest
                      - media_type
                      - updated_at
                    additionalProperties: false
                  - type: "null"
              attributes:
                type: object
                propertyNames:
                  type: string
                additionalProperties: {}
              personal:
                type: object
                propertyNames:
                  type: string
                additionalProperties: {}
              created_at:
                type: string
                format: date-time
                pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
              updated_at:
                type: string
                format: date-time
                pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            required:
              - id
              - position
              - team_id
              - robot_id
              - code
              - name
              - emoji
              - division
              - status
              - withdrawn_at
              - members
              - rookie
              - dropped_out_after
              - image
              - attributes
              - personal
              - created_at
              - updated_at
            additionalProperties: false
        arenas:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              position:
                type: integer
                minimum: 0
                maximum: 1000000000
              name:
                type: string
                minLength: 1
                maxLength: 300
              display_name:
                type: string
                maxLength: 4000
              colour:
                anyOf:
                  - type: string
                    maxLength: 64
                    description: "A CSS colour. SRComp's screens tint best with #rrggbb."
                  - type: "null"
            required:
              - id
              - position
              - name
              - display_name
              - colour
            additionalProperties: false
        corners:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              position:
                type: integer
                minimum: 0
                maximum: 1000000000
              number:
                type: integer
                minimum: 0
                maximum: 64
              colour:
                anyOf:
                  - type: string
                    maxLength: 64
                    description: "A CSS colour. SRComp's screens tint best with #rrggbb."
                  - type: "null"
            required:
              - id
              - position
              - number
              - colour
            additionalProperties: false
        shepherds:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              position:
                type: integer
                minimum: 0
                maximum: 1000000000
              name:
                type: string
                minLength: 1
                maxLength: 300
              colour:
                anyOf:
                  - type: string
                    maxLength: 64
                    description: "A CSS colour. SRComp's screens tint best with #rrggbb."
                  - type: "null"
              signal:
                type: number
                minimum: -86400
                maximum: 86400
            required:
              - id
              - position
              - name
              - colour
              - signal
            additionalProperties: false
        locations:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              position:
                type: integer
                minimum: 0
                maximum: 1000000000
              name:
                type: string
                minLength: 1
                maxLength: 300
              display_name:
                type: string
                maxLength: 4000
              description:
                type: string
                maxLength: 4000
              shepherd_id:
                anyOf:
                  - type: string
                    pattern: ^[0-9a-f]{24}$
                  - type: "null"
              entries:
                type: array
                items:
                  type: string
                  pattern: ^[0-9a-f]{24}$
            required:
              - id
              - position
              - name
              - display_name
              - description
              - shepherd_id
              - entries
            additionalProperties: false
        periods:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              position:
                type: integer
                minimum: 0
                maximum: 1000000000
              type:
                anyOf:
                  - type: string
                    enum:
                      - league
                      - knockout
                  - type: "null"
              description:
                type: string
                maxLength: 4000
              start_time:
                type: string
                format: date-time
                example: 2030-06-01T10:00:00+01:00
              end_time:
                type: string
                format: date-time
                example: 2030-06-01T10:00:00+01:00
              max_end_time:
                anyOf:
                  - type: string
                    format: date-time
                    example: 2030-06-01T10:00:00+01:00
                  - type: "null"
            required:
              - id
              - position
              - type
              - description
              - start_time
              - end_time
              - max_end_time
            additionalProperties: false
        delays:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              position:
                type: integer
                minimum: 0
                maximum: 1000000000
              seconds:
                type: number
                minimum: -2678400
                maximum: 2678400
              at:
                type: string
                format: date-time
                example: 2030-06-01T10:00:00+01:00
              moves_fixed_times:
                type: boolean
            required:
              - id
              - position
              - seconds
              - at
              - moves_fixed_times
            additionalProperties: false
        stages:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              position:
                type: integer
                minimum: 0
                maximum: 1000000000
              slug:
                type: string
                pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
              name:
                type: string
                minLength: 1
                maxLength: 300
              division:
                type: string
                pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
              format:
                type: string
                enum:
                  - league
                  - automatic
                  - custom
                  - round-robin
                  - swiss
                  - level-based
                  - ad-hoc
                  - single-elimination
                  - double-elimination
                  - triple-elimination
                  - consolation
                  - rebuy
                  - last-chance
                  - staggered
                  - compass
                  - rolling
              intake:
                oneOf:
                  - type: object
                    properties:
                      kind:
                        type: string
                        const: everyone
                    required:
                      - kind
                    additionalProperties: false
                  - type: object
                    properties:
                      kind:
                        type: string
                        const: entries
                      entries:
                        type: array
                        items:
                          type: string
                          pattern: ^[0-9a-f]{24}$
                      reserved:
                        type: integer
                        minimum: 0
                        maximum: 1000000000
                    required:
                      - kind
                      - entries
                    additionalProperties: false
                  - type: object
                    properties:
                      kind:
                        type: string
                        const: stage
                      stage:
                        type: string
                        pattern: ^[0-9a-f]{24}$
                      qualifiers:
                        type: array
                        items:
                          type: object
                          properties:
                            group:
                              anyOf:
                                - type: string
                                  minLength: 1
                                  maxLength: 300
                                - type: "null"
                            place:
                              type: integer
                              minimum: 1
                              maximum: 1000000000
                            entry:
                              type: string
                              pattern: ^[0-9a-f]{24}$
                          required:
                            - group
                            - place
                          additionalProperties: false
                      direct:
                        type: array
                        items:
                          type: string
                          pattern: ^[0-9a-f]{24}$
                      held:
                        type: boolean
                    required:
                      - kind
                      - stage
                    additionalProperties: false
              size:
                type: integer
                minimum: 0
                maximum: 1000000000
              options:
                type: object
                properties:
                  advancement:
                    type: string
                    enum:
                      - srcomp
                      - standard
                    description: "srcomp: ties go by league position and absent teams can go on. standard: a tie moves nobody."
                  arity:
                    type: integer
                    minimum: 1
                    maximum: 4096
                    description: The most entrants that qualify.
                  round_spacing:
                    type: object
                    properties:
                      default:
                        type: object
                        properties:
                          nominal:
                            type: number
                            minimum: 0
                            maximum: 2678400
                            description: The gap when all is on time.
                          delay_flex:
                            default: 0
                            description: How much of it may be given up to recover a delay.
                            type: number
                            minimum: 0
                            maximum: 2678400
                        required:
                          - nominal
                          - delay_flex
                        additionalProperties: false
                      overrides:
                        default: {}
                        description: Key k is the gap after round k; key -k is the gap with k rounds left, so -1 precedes the final.
                        type: object
                        propertyNames:
                          type: string
                          pattern: ^-?[1-9]\d*$
                        additionalProperties:
                          type: object
                          properties:
                            nominal:
                              type: number
                              minimum: 0
                              maximum: 2678400
                              description: The gap when all is on time.
                            delay_flex:
                              default: 0
                              description: How much of it may be given up to recover a delay.
                              type: number
                              minimum: 0
                              maximum: 2678400
                          required:
                            - nominal
                            - delay_flex
                          additionalProperties: false
                    required:
                      - default
                      - overrides
                    additionalProperties: false
                  single_arena:
                    type: object
                    properties:
                      rounds:
                        type: integer
                        minimum: 0
                        maximum: 1000000000
                      arenas:
                        maxItems: 64
                        type: array
                        items:
                          type: string
                          minLength: 1
                          maxLength: 300
                    required:
                      - rounds
                      - arenas
                    additionalProperties: false
                    description: Plays the last rounds in these arenas only.
                  brackets:
                    maxItems: 64
                    type: array
                    items:
                      type: object
                      properties:
                        name:
                          type: string
                          minLength: 1
                          maxLength: 300
                        display_name:
                          type: string
                          minLength: 1
                          maxLength: 300
                      required:
                        - name
                        - display_name
                      additionalProperties: false
                  round_names:
                    type: object
                    propertyNames:
                      type: string
                      pattern: ^[1-9]\d*$
                    additionalProperties:
                      type: string
                      minLength: 1
                      maxLength: 300
                    description: By round number, from 1.
                  decides_title:
                    type: boolean
                    description: False for a side event, which the awards pass over.
                  third_place:
                    type: boolean
                    description: The semi-final losers play for third.
                  playoffs:
                    $ref: "#/components/schemas/Playoffs"
                  qualifiers:
                    type: integer
                    minimum: 0
                    maximum: 1000000000
                    description: Stops the knockout when so many are left.
                  grand_final:
                    type: string
                    enum:
                      - none
                      - single
                      - reset
                    description: By default, reset.
                  consolation:
                    type: string
                    enum:
                      - first-round
                      - first-match
                      - feed-in
                      - voluntary
                    description: By default, first-round.
                  feed_rounds:
                    type: integer
                    minimum: 0
                    maximum: 1000000000
                    description: In a feed-in consolation, the last main round whose losers join.
                  rebuys:
                    type: string
                    enum:
                      - automatic
                      - on-request
                    description: "automatic, the default: everybody eligible returns unless they decline. on-request: each is waited for."
                  per_match:
                    type: integer
                    minimum: 0
                    maximum: 1000000000
                    description: How many play in a match. By default, 2.
                  advance:
                    type: integer
                    minimum: 0
                    maximum: 1000000000
                    description: How many of them go on. By default, half.
                  groups:
                    type: integer
                    minimum: 0
                    maximum: 1000000000
                    description: How many groups.
                  group_size:
                    type: integer
                    minimum: 0
                    maximum: 1000000000
                    description: The largest group. By default 4, but fewer than 8 entrants play as one group.
                  legs:
                    type: integer
                    minimum: 0
                    maximum: 1000000000
                    description: How often each pair meets; 2 for a double round robin.
                  deal:
                    type: string
                    enum:
                      - snake
                      - straight
                    description: How seeds are dealt into groups. By default, snake.
                  best_of:
                    type: integer
                    minimum: 1
                    maximum: 15
                    description: Makes every match a series of at most so many games.
                  points:
                    type: object
                    properties:
                      win:
                        type: number
                        minimum: -1000000000000
                        maximum: 1000000000000
                      draw:
                        type: number
                        minimum: -1000000000000
                        maximum: 1000000000000
                      loss:
                        type: number
                        minimum: -1000000000000
                        maximum: 1000000000000
                    required:
                      - win
                      - draw
                      - loss
                    additionalProperties: false
                    description: Orders the table by points instead of by matches won.
                  tie_breaks:
                    maxItems: 23
                    type: array
                    items:
                      type: string
                      enum:
                        - wins
                        - points
                        - head_to_head
                        - match_share
                        - fewest_forfeits
                        - fewest_defaults
                        - fewest_walkovers
                        - fewest_retirements
                        - set_share
                        - game_share
                        - score_share
                        - tied_match_share
                        - tied_set_share
                        - tied_game_share
                        - tied_score_share
                        - set_difference
                        - game_difference
                        - score_difference
                        - score_for
                        - buchholz
                        - sonneborn_berger
                        - seed
                        - lot
                    description: Tried in order on entrants who are level.
                  random_seed:
                    anyOf:
                      - type: integer
                        minimum: -9007199254740991
                        maximum: 9007199254740991
                      - type: string
                        minLength: 1
                        maxLength: 300
                    description: "Fixes everything drawn by lot: seeding, league plans and the lot tie-break."
                  seeding:
                    $ref: "#/components/schemas/Seeding"
                  rounds:
                    type: integer
                    minimum: 1
                    maximum: 1000
                    description: How many rounds there will be. The stage is unfinished until then.
                  rating_step:
                    type: number
                    minimum: 0
                    maximum: 1000000
                    description: Added to a rating for each win, and taken off for each loss.
                  match_format:
                    anyOf:
                      - type: string
                        maxLength: 80
                        description: A scoring format code.
                        example: SET3-S:6/TB7
                      - type: "null"
                  point_cap:
                    anyOf:
                      - type: integer
                        minimum: 0
                        maximum: 999
                        description: Whoever reaches it wins a set of plain points. By default 30 in sets to 21; 0 for none.
                      - type: "null"
                  serve_rule:
                    anyOf:
                      - type: string
                        enum:
                          - tennis
                          - table-tennis
                          - rally-winner
                          - side-out
                          - side-out-doubles
                          - none
                        description: By default, that of the sport which the format suggests.
                      - type: "null"
                  tie_format:
                    anyOf:
                      - anyOf:
                          - type: string
                            enum:
                              - college
                              - duo
                              - laver-cup
                          - $ref: "#/components/schemas/TieFormat"
                        description: Makes a match a team tie of singles and doubles sub-matches.
                      - type: "null"
                  rulings:
                    type: object
                    properties:
                      tie_order:
                        type: array
                        items:
                          type: string
                          pattern: ^[0-9a-f]{24}$
                      rebuys:
                        type: object
                        propertyNames:
                          type: string
                          pattern: ^[0-9a-f]{24}$
                        additionalProperties:
                          type: boolean
                    additionalProperties: false
                  lines:
                    type: array
                    items:
                      anyOf:
                        - type: integer
                          minimum: 0
                          maximum: 1000000000
                        - type: "null"
                  flight:
                    type: integer
                    minimum: 0
                    maximum: 1000000000
                  edition:
                    type: object
                    properties:
                      regions:
                        minItems: 1
                        maxItems: 64
                        type: array
                        items:
                          type: object
                          properties:
                            id:
                              type: string
                              pattern: ^[A-WYZ]{1,8}$
                            name:
                              type: string
                              minLength: 1
                              maxLength: 300
                            fullname:
                              type: string
                              minLength: 1
                              maxLength: 300
                          required:
                            - id
                            - name
                            - fullname
                          additionalProperties: false
                      order:
                        maxItems: 4096
                        type: array
                        items:
                          type: integer
                          minimum: 1
                          maximum: 9007199254740991
                      final:
                        type: object
                        properties:
                          id:
                            type: string
                            pattern: ^[A-WYZ]{1,8}$
                          name:
                            type: string
                            minLength: 1
                            maxLength: 300
                          fullname:
                            type: string
                            minLength: 1
                            maxLength: 300
                          championship_name:
                            anyOf:
                              - type: string
                                minLength: 1
                                maxLength: 300
                              - type: "null"
                        required:
                          - id
                          - name
                          - fullname
                          - championship_name
                        additionalProperties: false
                      endings:
                        maxItems: 9
                        type: array
                        items:
                          type: string
                          minLength: 1
                          maxLength: 300
                      scoring:
                        type: object
                        propertyNames:
                          type: string
                        additionalProperties:
                          $ref: "#/components/schemas/PickPoints"
                      locks:
                        anyOf:
                          - type: string
                            format: date-time
                            example: 2030-06-01T10:00:00+01:00
                          - type: "null"
                      complete:
                        anyOf:
                          - type: string
                            format: date-time
                            example: 2030-06-01T10:00:00+01:00
                          - type: "null"
                    required:
                      - regions
                      - order
                      - final
                      - endings
                      - scoring
                      - locks
                      - complete
                    additionalProperties: false
                additionalProperties: false
            required:
              - id
              - position
              - slug
              - name
              - division
              - format
              - intake
              - size
              - options
            additionalProperties: false
        matches:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              position:
                type: integer
                minimum: 0
                maximum: 1000000000
              stage_id:
                anyOf:
                  - type: string
                    pattern: ^[0-9a-f]{24}$
                  - type: "null"
              parent_id:
                anyOf:
                  - type: string
                    pattern: ^[0-9a-f]{24}$
                  - type: "null"
              kind:
                type: string
                enum:
                  - regular
                  - tiebreaker
                  - stray
              key:
                type: string
                minLength: 1
                maxLength: 300
              round:
                type: integer
                minimum: 1
                maximum: 1000000000
              bracket:
                anyOf:
                  - type: string
                    minLength: 1
                    maxLength: 300
                  - type: "null"
              name:
                anyOf:
                  - type: string
                    minLength: 1
                    maxLength: 300
                  - type: "null"
              slots:
                maxItems: 64
                type: array
                items:
                  oneOf:
                    - type: object
                      properties:
                        kind:
                          type: string
                          const: entry
                        entry:
                          type: string
                      required:
                        - kind
                        - entry
                      additionalProperties: false
                    - type: object
                      properties:
                        kind:
                          type: string
                          const: seed
                        seed:
                          type: integer
                          minimum: 1
                          maximum: 9007199254740991
                      required:
                        - kind
                        - seed
                      additionalProperties: false
                    - type: object
                      properties:
                        kind:
                          type: string
                          const: place
                        match:
                          type: string
                        place:
                          type: integer
                          minimum: 1
                          maximum: 9007199254740991
                        if:
                          type: object
                          properties:
                            max_losses:
                              type: integer
                              minimum: 0
                              maximum: 9007199254740991
                            max_wins:
                              type: integer
                              minimum: 0
                              maximum: 9007199254740991
                              description: Byes and walkovers are not counted.
                            opted_in:
                              type: boolean
                              const: true
                          additionalProperties: false
                        standby:
                          description: Steps in for one who fails the condition, unless an earlier slot has called on them.
                          type: object
                          properties:
                            match:
                              type: string
                            place:
                              type: integer
                              minimum: 1
                              maximum: 9007199254740991
                          required:
                            - match
                            - place
                          additionalProperties: false
                      required:
                        - kind
                        - match
                        - place
                      additionalProperties: false
                    - type: object
                      properties:
                        kind:
                          type: string
                          enum:
                            - bye
                            - empty
                            - open
                      required:
                        - kind
                      additionalProperties: false
              sides:
                maxItems: 64
                type: array
                items:
                  type: string
                  minLength: 1
                  maxLength: 300
              time_slot:
                anyOf:
                  - type: integer
                    minimum: 0
                    maximum: 1000000000
                  - type: "null"
              arena:
                anyOf:
                  - type: string
                    minLength: 1
                    maxLength: 300
                  - type: "null"
              start_time:
                anyOf:
                  - type: string
                    format: date-time
                    example: 2030-06-01T10:00:00+01:00
                  - type: "null"
              gap_before:
                type: number
                minimum: 0
                maximum: 2678400
              worth:
                type: object
                properties:
                  weight:
                    description: Multiplies the points for each place.
                    type: number
                    minimum: 0
                    maximum: 1000000
                  points:
                    description: League points by place, first place first. Entrants who tie share the mean of their places.
                    maxItems: 64
                    type: array
                    items:
                      type: number
                      minimum: -1000000000000
                      maximum: 1000000000000
                  points_by_finish:
                    description: "Exact points for whole finishes, best first, with x for an entrant who is out: {'1,1,3,x': [5,5,1,0]}."
                    type: object
                    propertyNames:
                      type: string
                      pattern: ^(\d+|x)(,(\d+|x))*$
                    additionalProperties:
                      maxItems: 64
                      type: array
                      items:
                        type: number
                        minimum: -1000000000000
                        maximum: 1000000000000
                additionalProperties: false
              rules:
                type: object
                properties:
                  match_format:
                    type: string
                    maxLength: 80
                    description: A scoring format code.
                    example: SET3-S:6/TB7
                  point_cap:
                    type: integer
                    minimum: 0
                    maximum: 999
                    description: Whoever reaches it wins a set of plain points. By default 30 in sets to 21; 0 for none.
                  serve_rule:
                    type: string
                    enum:
                      - tennis
                      - table-tennis
                      - rally-winner
                      - side-out
                      - side-out-doubles
                      - none
                    description: By default, that of the sport which the format suggests.
                  tie_format:
                    anyOf:
                      - type: string
                        enum:
                          - college
                          - duo
                          - laver-cup
                      - $ref: "#/components/schemas/TieFormat"
                    description: Makes a match a team tie of singles and doubles sub-matches.
                additionalProperties: false
              sub_match:
                anyOf:
                  - type: object
                    properties:
                      collection:
                        type: string
                        minLength: 1
                        maxLength: 300
                      position:
                        type: integer
                        minimum: 1
                        maximum: 1000000000
                      order:
                        type: integer
                        minimum: 0
                        maximum: 1000000000
                      players:
                        type: object
                        propertyNames:
                          type: string
                          pattern: ^[0-9a-f]{24}$
                        additionalProperties:
                          maxItems: 2
                          type: array
                          items:
                            type: string
                            pattern: ^[0-9a-f]{24}$
                      order_of_finish:
                        anyOf:
                          - type: integer
                            minimum: 1
                            maximum: 64
                          - type: "null"
                    required:
                      - collection
                      - position
                      - order
                      - players
                      - order_of_finish
                    additionalProperties: false
                  - type: "null"
              attributes:
                type: object
                propertyNames:
                  type: string
                additionalProperties: {}
              created_at:
                type: string
                format: date-time
                pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
              updated_at:
                type: string
                format: date-time
                pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            required:
              - id
              - position
              - stage_id
              - parent_id
              - kind
              - key
              - round
              - bracket
              - name
              - slots
              - sides
              - time_slot
              - arena
              - start_time
              - gap_before
              - worth
              - rules
              - sub_match
              - attributes
              - created_at
              - updated_at
            additionalProperties: false
        results:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              outcome:
                type: string
                enum:
                  - completed
                  - retired
                  - defaulted
                  - walkover
                  - double_walkover
                  - double_default
                  - cancelled
                  - abandoned
                  - to_be_played
                  - in_progress
                  - suspended
                  - awaiting_result
              lines:
                maxItems: 64
                type: array
                items:
                  type: object
                  properties:
                    entry:
                      type: string
                    score:
                      anyOf:
                        - type: number
                          minimum: -1000000000000
                          maximum: 1000000000000
                        - type: "null"
                    disqualified:
                      type: boolean
                    absent:
                      type: boolean
                    league_points:
                      anyOf:
                        - type: number
                          minimum: -1000000000000
                          maximum: 1000000000000
                        - type: "null"
                    sets:
                      maxItems: 99
                      type: array
                      items:
                        type: number
                        minimum: -1000000000000
                        maximum: 1000000000000
                    rank:
                      type: integer
                      minimum: 1
                      maximum: 9007199254740991
                    concedes:
                      type: boolean
                      const: true
                  required:
                    - entry
                    - score
                    - disqualified
                    - absent
                    - league_points
                  additionalProperties: false
              side_scores:
                anyOf:
                  - type: object
                    propertyNames:
                      type: string
                      minLength: 1
                      maxLength: 300
                    additionalProperties:
                      type: number
                      minimum: -1000000000000
                      maximum: 1000000000000
                  - type: "null"
              winner:
                anyOf:
                  - type: string
                    pattern: ^[0-9a-f]{24}$
                  - type: "null"
              sheet:
                anyOf:
                  - type: object
                    propertyNames:
                      type: string
                    additionalProperties: {}
                  - type: "null"
              recorded_at:
                type: string
                format: date-time
                pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            required:
              - id
              - outcome
              - lines
              - side_scores
              - winner
              - sheet
              - recorded_at
            additionalProperties: false
        external_points:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              position:
                type: integer
                minimum: 0
                maximum: 1000000000
              entry:
                type: string
                pattern: ^[0-9a-f]{24}$
              label:
                type: string
                maxLength: 4000
              league_points:
                type: number
                minimum: -1000000000000
                maximum: 1000000000000
              game_points:
                type: number
                minimum: -1000000000000
                maximum: 1000000000000
            required:
              - id
              - position
              - entry
              - label
              - league_points
              - game_points
            additionalProperties: false
        awards:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              position:
                type: integer
                minimum: 0
                maximum: 1000000000
              name:
                type: string
                minLength: 1
                maxLength: 300
              entries:
                type: array
                items:
                  type: string
                  pattern: ^[0-9a-f]{24}$
            required:
              - id
              - position
              - name
              - entries
            additionalProperties: false
        polls:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              position:
                type: integer
                minimum: 0
                maximum: 1000000000
              number:
                type: integer
                minimum: 1
                maximum: 1000000000
              match_id:
                type: string
                pattern: ^[0-9a-f]{24}$
              status:
                type: string
                enum:
                  - posting
                  - open
                  - overdue
                  - closed
                  - failed
              outcome:
                anyOf:
                  - type: string
                    enum:
                      - won
                      - tied
                      - by_hand
                      - cancelled
                      - superseded
                  - type: "null"
                description: "How it closed. superseded: its match was decided, re-seated, deleted or polled again meanwhile."
              winner:
                anyOf:
                  - type: string
                    pattern: ^[0-9a-f]{24}$
                  - type: "null"
              problem:
                anyOf:
                  - type: object
                    properties:
                      kind:
                        type: string
                        enum:
                          - bad_token
                          - missing_permission
                          - bad_channel
                          - rejected
                          - message_deleted
                          - history_unreadable
                          - unfinalised
                          - unreachable
                          - voters_missing
                      description:
                        type: string
                        maxLength: 4000
                        description: The cause and the remedy.
                    required:
                      - kind
                      - description
                    additionalProperties: false
                  - type: "null"
              channel_id:
                anyOf:
                  - type: string
                    pattern: ^\d{1,20}$
                  - type: "null"
              message_id:
                anyOf:
                  - type: string
                    pattern: ^\d{1,20}$
                  - type: "null"
              marker:
                type: string
                pattern: ^[0-9a-z]{8}$
              question:
                type: string
                minLength: 1
                maxLength: 200
              hours:
                type: integer
                minimum: 1
                maximum: 768
              answers:
                minItems: 2
                maxItems: 10
                type: array
                items:
                  type: object
                  properties:
                    entry:
                      type: string
                      pattern: ^[0-9a-f]{24}$
                    code:
                      type: string
                      pattern: ^[\p{L}\p{N}_-]{1,32}$
                    name:
                      type: string
                      minLength: 1
                      maxLength: 300
                    text:
                      type: string
                      minLength: 1
                      maxLength: 300
                    emoji:
                      anyOf:
                        - type: string
                          minLength: 1
                          maxLength: 32
                        - type: "null"
                    answer_id:
                      anyOf:
                        - type: integer
                          minimum: 0
                          maximum: 1000000000
                        - type: "null"
                    votes:
                      anyOf:
                        - type: integer
                          minimum: 0
                          maximum: 1000000000
                        - type: "null"
                  required:
                    - entry
                    - code
                    - name
                    - text
                    - emoji
                    - answer_id
                    - votes
                  additionalProperties: false
              scheduled_for:
                anyOf:
                  - type: string
                    format: date
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))$
                  - type: "null"
              ending:
                type: boolean
              champion:
                anyOf:
                  - type: object
                    properties:
                      entry:
                        type: string
                        pattern: ^[0-9a-f]{24}$
                      name:
                        type: string
                        minLength: 1
                        maxLength: 300
                      title:
                        type: string
                        maxLength: 4000
                      declared_at:
                        type: string
                        format: date-time
                        pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                    required:
                      - entry
                      - name
                      - title
                      - declared_at
                    additionalProperties: false
                  - type: "null"
              announcing:
                type: boolean
              created_at:
                type: string
                format: date-time
                pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
              requested_at:
                type: string
                format: date-time
                pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
              posted_at:
                anyOf:
                  - type: string
                    format: date-time
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                  - type: "null"
              expires_at:
                anyOf:
                  - type: string
                    format: date-time
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                  - type: "null"
              closed_at:
                anyOf:
                  - type: string
                    format: date-time
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                  - type: "null"
            required:
              - id
              - position
              - number
              - match_id
              - status
              - outcome
              - winner
              - problem
              - channel_id
              - message_id
              - marker
              - question
              - hours
              - answers
              - scheduled_for
              - ending
              - champion
              - announcing
              - created_at
              - requested_at
              - posted_at
              - expires_at
              - closed_at
            additionalProperties: false
        poll_settings:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              question:
                type: string
                minLength: 1
                maxLength: 200
              public_voters:
                type: boolean
              schedule:
                anyOf:
                  - type: object
                    properties:
                      channel_id:
                        type: string
                        pattern: ^\d{1,20}$
                      polls_per_day:
                        type: integer
                        minimum: 1
                        maximum: 100
                      time:
                        type: string
                        pattern: ^([01]\d|2[0-3]):[0-5]\d$
                        description: In the competition's time zone.
                      hours:
                        anyOf:
                          - type: integer
                            minimum: 1
                            maximum: 768
                          - type: "null"
                        description: If null, each poll closes before the next day's are posted.
                    required:
                      - channel_id
                      - polls_per_day
                      - time
                      - hours
                    additionalProperties: false
                  - type: "null"
              scheduled_since:
                anyOf:
                  - type: string
                    format: date-time
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                  - type: "null"
            required:
              - id
              - question
              - public_voters
              - schedule
              - scheduled_since
            additionalProperties: false
        announcements:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              position:
                type: integer
                minimum: 0
                maximum: 1000000000
              text:
                type: string
                minLength: 1
                maxLength: 500
              level:
                type: string
                enum:
                  - info
                  - warning
                  - urgent
              displays:
                maxItems: 5
                type: array
                items:
                  type: string
                  enum:
                    - arena
                    - staging
                    - shepherding
                    - leaderboard
                    - public
                description: Where it shows; if none are listed, everywhere.
              until:
                anyOf:
                  - type: string
                    format: date-time
                    example: 2030-06-01T10:00:00+01:00
                  - type: "null"
                description: When it stops showing, on the schedule's clock.
            required:
              - id
              - position
              - text
              - level
              - displays
              - until
            additionalProperties: false
        score_sheets:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              position:
                type: integer
                minimum: 0
                maximum: 1000000000
              name:
                type: string
                pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
              stage_id:
                anyOf:
                  - type: string
                    pattern: ^[0-9a-f]{24}$
                  - type: "null"
              officials:
                type: integer
                minimum: 1
                maximum: 2
                description: With 2, nothing is recorded until two different officials agree.
              fields:
                minItems: 1
                maxItems: 40
                type: array
                items:
                  $ref: "#/components/schemas/SheetField"
            required:
              - id
              - position
              - name
              - stage_id
              - officials
              - fields
            additionalProperties: false
        submissions:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              position:
                type: integer
                minimum: 0
                maximum: 1000000000
              match:
                type: string
                pattern: ^[0-9a-f]{24}$
              official:
                type: string
                minLength: 1
                maxLength: 300
              lines:
                maxItems: 64
                type: array
                items:
                  type: object
                  properties:
                    entry:
                      type: string
                      pattern: ^[0-9a-f]{24}$
                    values:
                      type: object
                      propertyNames:
                        type: string
                        pattern: ^[a-z][a-z0-9_]{0,31}$
                      additionalProperties:
                        type:
                          - number
                          - boolean
                    absent:
                      type: boolean
                    disqualified:
                      type: boolean
                  required:
                    - entry
                    - values
                    - absent
                    - disqualified
                  additionalProperties: false
              winner:
                anyOf:
                  - type: string
                    pattern: ^[0-9a-f]{24}$
                  - type: "null"
              corrects:
                anyOf:
                  - type: string
                    format: date-time
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                  - type: "null"
            required:
              - id
              - position
              - match
              - official
              - lines
              - winner
              - corrects
            additionalProperties: false
        images:
          default: {}
          description: By SHA-256 digest.
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type: string
            format: base64
            contentEncoding: base64
            pattern: ^$|^(?:[0-9a-zA-Z+/]{4})*(?:(?:[0-9a-zA-Z+/]{2}==)|(?:[0-9a-zA-Z+/]{3}=))?$
        sections:
          default: {}
          type: object
          properties:
            voting:
              type: object
              properties:
                voters:
                  type: array
                  items:
                    type: object
                    properties:
                      id:
                        type: string
                        pattern: ^\d{1,20}$
                      name:
                        type: string
                        maxLength: 4000
                      avatar:
                        anyOf:
                          - type: string
                            pattern: ^\w{1,64}$
                          - type: "null"
                      retrieved_at:
                        type: string
                        format: date-time
                        pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                    required:
                      - id
                      - name
                      - avatar
                      - retrieved_at
                    additionalProperties: false
                votes:
                  type: array
                  items:
                    type: object
                    properties:
                      poll:
                        type: string
                        pattern: ^[0-9a-f]{24}$
                      answers:
                        maxItems: 10
                        type: array
                        items:
                          type: array
                          items:
                            type: string
                            pattern: ^\d{1,20}$
                    required:
                      - poll
                      - answers
                    additionalProperties: false
              required:
                - voters
                - votes
              additionalProperties: false
            pools:
              type: array
              items:
                type: object
                properties:
                  id:
                    type: string
                    pattern: ^[0-9a-f]{24}$
                  slug:
                    type: string
                    pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
                  stage_id:
                    type: string
                    pattern: ^[0-9a-f]{24}$
                  name:
                    type: string
                    minLength: 1
                    maxLength: 300
                  description:
                    type: string
                    maxLength: 4000
                  scoring:
                    anyOf:
                      - type: string
                        minLength: 1
                        maxLength: 64
                        description: One of the stage's own systems, or a built-in one.
                      - $ref: "#/components/schemas/PickPoints"
                  locks_at:
                    anyOf:
                      - type: string
                        format: date-time
                        example: 2030-06-01T10:00:00+01:00
                      - type: "null"
                    description: Predictions must be made before it. By default, the imported lock time.
                  locks_on_play:
                    type: boolean
                    description: It also locks when the stage's first match is played. By default, true.
                  max_predictions:
                    type: integer
                    minimum: 1
                    maximum: 5000
                    description: By default, 1000.
                  tiebreak_question:
                    anyOf:
                      - type: string
                        minLength: 1
                        maxLength: 300
                      - type: "null"
                  tiebreak_answer:
                    anyOf:
                      - type: integer
                        minimum: -1000000000
                        maximum: 1000000000
                      - type: "null"
                    description: Once set, the nearer guess wins a tie.
                  fee:
                    type: number
                    minimum: 0
                    maximum: 100000000
                  currency:
                    anyOf:
                      - type: string
                        pattern: ^[A-Z]{3}$
                      - type: "null"
                  payouts:
                    maxItems: 100
                    type: array
                    items:
                      type: object
                      properties:
                        place:
                          anyOf:
                            - type: integer
                              minimum: 1
                              maximum: 10000
                            - type: string
                              const: last
                        percent:
                          description: Of what the fixed amounts leave.
                          type: number
                          exclusiveMinimum: 0
                          maximum: 100
                          multipleOf: 0.01
                        amount:
                          type: number
                          exclusiveMinimum: 0
                          maximum: 100000000
                      required:
                        - place
                      additionalProperties: false
                    description: By default, all to first place.
                  finder:
                    type: object
                    properties:
                      domain:
                        type: string
                        format: hostname
                        pattern: ^(?=.{1,253}\.?$)[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[-0-9a-zA-Z]{0,61}[0-9a-zA-Z])?)*\.?$
                        description: Links to this host, or to one below it, are searched.
                      tags:
                        maxItems: 20
                        type: array
                        items:
                          type: string
                          minLength: 1
                          maxLength: 100
                      require:
                        maxItems: 2
                        type: array
                        items:
                          type: string
                          enum:
                            - tags
                            - domain
                        description: What a message must have. By default, one of the tags if there are any.
                    additionalProperties: false
                    description: How a bracket is found in a pasted message.
                  board_open:
                    type: boolean
                    description: Players may post messages. By default, true.
                  created_at:
                    type: string
                    format: date-time
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                  updated_at:
                    type: string
                    format: date-time
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                  predictions:
                    type: array
                    items:
                      type: object
                      properties:
                        created_at:
                          type: string
                          format: date-time
                          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                        updated_at:
                          type: string
                          format: date-time
                          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                        id:
                          type: string
                          pattern: ^[0-9a-f]{24}$
                        position:
                          type: integer
                          minimum: 0
                          maximum: 1000000000
                        name:
                          type: string
                          minLength: 1
                          maxLength: 80
                        picks:
                          type: object
                          propertyNames:
                            type: string
                          additionalProperties:
                            anyOf:
                              - type: array
                                prefixItems:
                                  - type: string
                                items: false
                                minItems: 1
                                maxItems: 1
                              - type: array
                                prefixItems:
                                  - type: string
                                  - type: integer
                                    minimum: -9007199254740991
                                    maximum: 9007199254740991
                                items: false
                                minItems: 2
                                maxItems: 2
                        tiebreak:
                          type: integer
                          minimum: -1000000000
                          maximum: 1000000000
                        key_hash:
                          type: string
                          pattern: ^[0-9a-f]{64}$
                        muted:
                          type: boolean
                        late:
                          type: boolean
                      required:
                        - created_at
                        - updated_at
                        - id
                        - position
                        - name
                        - picks
                        - tiebreak
                        - key_hash
                        - muted
                        - late
                      additionalProperties: false
                  messages:
                    type: array
                    items:
                      type: object
                      properties:
                        id:
                          type: string
                          pattern: ^[0-9a-f]{24}$
                        position:
                          type: integer
                          minimum: 0
                          maximum: 1000000000
                        prediction_id:
                          anyOf:
                            - type: string
                              pattern: ^[0-9a-f]{24}$
                            - type: "null"
                        text:
                          type: string
                          minLength: 1
                          maxLength: 1000
                        created_at:
                          type: string
                          format: date-time
                          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                      required:
                        - id
                        - position
                        - prediction_id
                        - text
                        - created_at
                      additionalProperties: false
                required:
                  - id
                  - slug
                  - stage_id
                  - name
                  - description
                  - scoring
                  - locks_at
                  - locks_on_play
                  - max_predictions
                  - tiebreak_question
                  - tiebreak_answer
                  - fee
                  - currency
                  - payouts
                  - finder
                  - board_open
                  - created_at
                  - updated_at
                  - predictions
                  - messages
                additionalProperties: false
            scouting:
              type: object
              properties:
                robots:
                  type: object
                  propertyNames:
                    type: string
                    pattern: ^[0-9a-f]{24}$
                  additionalProperties:
                    type: object
                    properties:
                      team_id:
                        type: string
                        pattern: ^[0-9a-f]{24}$
                      name:
                        anyOf:
                          - type: string
                            maxLength: 4000
                          - type: "null"
                      attributes:
                        type: object
                        propertyNames:
                          type: string
                        additionalProperties: {}
                      created_at:
                        type: string
                        format: date-time
                        pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                      updated_at:
                        type: string
                        format: date-time
                        pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                    required:
                      - team_id
                      - name
                      - attributes
                      - created_at
                      - updated_at
                    additionalProperties: false
                records:
                  type: array
                  items:
                    type: object
                    properties:
                      id:
                        type: string
                        pattern: ^[0-9a-f]{24}$
                      match_id:
                        type: string
                        pattern: ^[0-9a-f]{24}$
                      entry_id:
                        type: string
                        pattern: ^[0-9a-f]{24}$
                      position:
                        anyOf:
                          - type: string
                            pattern: ^[rb][123]$
                          - type: "null"
                      notes:
                        anyOf:
                          - type: string
                            maxLength: 4000
                          - type: "null"
                      attributes:
                        type: object
                        propertyNames:
                          type: string
                        additionalProperties: {}
                      created_at:
                        type: string
                        format: date-time
                        pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                      updated_at:
                        type: string
                        format: date-time
                        pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                    required:
                      - id
                      - match_id
                      - entry_id
                      - position
                      - notes
                      - attributes
                      - created_at
                      - updated_at
                    additionalProperties: false
              required:
                - robots
                - records
              additionalProperties: false
          additionalProperties: false
      required:
        - format
        - version
        - competition
        - teams
        - divisions
        - entries
        - arenas
        - corners
        - shepherds
        - locations
        - periods
        - delays
        - stages
        - matches
        - results
        - external_points
        - awards
        - polls
        - poll_settings
        - announcements
        - score_sheets
        - submissions
        - images
        - sections
      additionalProperties: false
    ExternalPoints:
      type: object
      properties:
        id:
          type: string
          pattern: ^[0-9a-f]{24}$
        team:
          type: string
          pattern: ^[\p{L}\p{N}_-]{1,32}$
        league_points:
          type: number
          minimum: -1000000000000
          maximum: 1000000000000
        game_points:
          type: number
          minimum: -1000000000000
          maximum: 1000000000000
        label:
          type: string
          maxLength: 4000
      required:
        - id
        - team
        - league_points
      additionalProperties: false
    Follow:
      type: object
      properties:
        competition:
          type: string
        url:
          type: string
        every_seconds:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        checked_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
          description: When the copy was last known to be up to date.
        problem:
          description: Why the last check failed. The last good copy is still served.
          type:
            - string
            - "null"
      required:
        - competition
        - url
        - every_seconds
        - checked_at
        - problem
      additionalProperties: false
    Game:
      type: object
      properties:
        match:
          type: string
          pattern: ^[0-9a-f]{24}$
        name:
          type: string
        round:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        region:
          type: string
        sides:
          type: array
          items:
            type: object
            properties:
              from:
                anyOf:
                  - type: string
                    pattern: ^[0-9a-f]{24}$
                  - type: "null"
              team:
                type:
                  - string
                  - "null"
            required:
              - from
              - team
            additionalProperties: false
          description: "Top first: the game that each side comes from, and who really stands there."
        winner:
          type:
            - string
            - "null"
        length:
          anyOf:
            - type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            - type: "null"
      required:
        - match
        - name
        - round
        - region
        - sides
        - winner
        - length
      additionalProperties: false
    Holding:
      type: object
      properties:
        slug:
          type: string
        state:
          type: string
          pattern: ^[0-9a-f]{40}$
        deployed:
          anyOf:
            - type: object
              properties:
                revision:
                  type: integer
                  minimum: 0
                  maximum: 2147483647
                digest:
                  type: string
                  pattern: ^[0-9a-f]{0,40}$
              required:
                - revision
                - digest
              additionalProperties: false
            - type: "null"
          description: The point in the sender's log that was last deployed here.
        changed:
          type: boolean
          description: It has been written to since.
      required:
        - slug
        - state
        - deployed
        - changed
      additionalProperties: false
    LeaderboardRow:
      type: object
      properties:
        score:
          type:
            - number
            - "null"
        remaining:
          description: What the picks that can still come true are worth.
          type:
            - number
            - "null"
        max_possible:
          type:
            - number
            - "null"
        rounds:
          anyOf:
            - type: array
              items:
                type: number
            - type: "null"
          description: Correct picks in each round.
        bonus:
          anyOf:
            - type: array
              items:
                type: number
            - type: "null"
          description: Series bonuses in each round.
        round_points:
          anyOf:
            - type: array
              items:
                type: number
            - type: "null"
        tiebreak:
          anyOf:
            - type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            - type: "null"
        rank:
          anyOf:
            - type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            - type: "null"
        id:
          type: string
          pattern: ^[0-9a-f]{24}$
        name:
          type: string
        late:
          type: boolean
          description: An admin made or changed it after the lock.
        champion:
          anyOf:
            - type: object
              properties:
                code:
                  type: string
                name:
                  type: string
                alive:
                  type: boolean
              required:
                - code
                - name
                - alive
              additionalProperties: false
            - type: "null"
        payout:
          description: What it would be paid if the pool ended now.
          type:
            - number
            - "null"
      required:
        - score
        - remaining
        - max_possible
        - rounds
        - bonus
        - round_points
        - tiebreak
        - rank
        - id
        - name
        - late
        - champion
        - payout
      additionalProperties: false
    LeagueFigures:
      type: object
      properties:
        teams:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        slots:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        matches:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        empty_corners:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        appearances:
          type: object
          properties:
            least:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            most:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
          required:
            - least
            - most
          additionalProperties: false
          description: Matches for each team.
        rest:
          anyOf:
            - type: object
              properties:
                least:
                  type: integer
                  minimum: -9007199254740991
                  maximum: 9007199254740991
                most:
                  type: integer
                  minimum: -9007199254740991
                  maximum: 9007199254740991
              required:
                - least
                - most
              additionalProperties: false
            - type: "null"
          description: Slots sat out between a team's matches; null if nobody plays twice.
        corner_spread:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
          description: For the worst-off team, how many more times it starts in one corner than another.
        opponents:
          type: object
          properties:
            least:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            most:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
          required:
            - least
            - most
          additionalProperties: false
          description: Different opponents for each team.
        repeats:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
          description: Meetings of two teams after their first.
        unavoidable_repeats:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
          description: No plan with so many meetings among so few teams has fewer repeats.
        most_meetings:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
          description: The most times that any two teams meet.
      required:
        - teams
        - slots
        - matches
        - empty_corners
        - appearances
        - rest
        - corner_spread
        - opponents
        - repeats
        - unavoidable_repeats
        - most_meetings
      additionalProperties: false
    Listing:
      type: object
      properties:
        id:
          type: string
          pattern: ^[0-9a-f]{24}$
        slug:
          type: string
          pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
        name:
          type: string
          minLength: 1
          maxLength: 300
        timezone:
          type: string
          maxLength: 64
        default:
          type: boolean
        sample:
          type: boolean
        get:
          type: string
      required:
        - id
        - slug
        - name
        - timezone
        - default
        - sample
        - get
      additionalProperties: false
    Location:
      type: object
      properties:
        display_name:
          type: string
        description:
          type: string
        teams:
          type: array
          items:
            type: string
        shepherds:
          anyOf:
            - type: object
              properties:
                name:
                  type: string
                colour:
                  type:
                    - string
                    - "null"
              required:
                - name
                - colour
              additionalProperties: false
            - type: "null"
        get:
          type: string
          description: The path of this item.
      required:
        - display_name
        - teams
        - shepherds
        - get
      additionalProperties: false
    Match:
      type: object
      properties:
        id:
          type: string
          pattern: ^[0-9a-f]{24}$
          description: Never changes, unlike the number.
        num:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        display_name:
          type: string
        type:
          type: string
          enum:
            - league
            - knockout
            - tiebreaker
        stage:
          anyOf:
            - type: string
              pattern: ^[0-9a-f]{24}$
            - type: "null"
        parent:
          description: The series or team tie that it is part of, which has no arena or time itself.
          type: string
          pattern: ^[0-9a-f]{24}$
        round:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        bracket:
          type: string
        status:
          type: string
          enum:
            - waiting
            - ready
            - live
            - done
            - skipped
            - cancelled
        arena:
          type:
            - string
            - "null"
        teams:
          type: array
          items:
            type:
              - string
              - "null"
          description: "By corner: a code, null if empty, or ??? if not yet known."
        slots:
          description: Where the entrants come from, unless the match simply lists them.
          type: array
          items:
            $ref: "#/components/schemas/MatchSlot"
        sides:
          description: The alliances, in a match that has them.
          type: array
          items:
            $ref: "#/components/schemas/Side"
        times:
          anyOf:
            - type: object
              properties:
                slot:
                  type: object
                  properties:
                    start:
                      type: string
                      format: date-time
                      example: 2030-06-01T11:00:00+01:00
                    end:
                      type: string
                      format: date-time
                      example: 2030-06-01T11:00:00+01:00
                  required:
                    - start
                    - end
                  additionalProperties: false
                game:
                  type: object
                  properties:
                    start:
                      type: string
                      format: date-time
                      example: 2030-06-01T11:00:00+01:00
                    end:
                      type: string
                      format: date-time
                      example: 2030-06-01T11:00:00+01:00
                  required:
                    - start
                    - end
                  additionalProperties: false
                staging:
                  type: object
                  properties:
                    opens:
                      type: string
                      format: date-time
                      example: 2030-06-01T11:00:00+01:00
                    closes:
                      type: string
                      format: date-time
                      example: 2030-06-01T11:00:00+01:00
                    signal_teams:
                      type: string
                      format: date-time
                      example: 2030-06-01T11:00:00+01:00
                    signal_shepherds:
                      type: object
                      propertyNames:
                        type: string
                      additionalProperties:
                        type: string
                        format: date-time
                        example: 2030-06-01T11:00:00+01:00
                  required:
                    - opens
                    - closes
                    - signal_teams
                    - signal_shepherds
                  additionalProperties: false
              required:
                - slot
                - game
                - staging
              additionalProperties: false
            - type: "null"
        scores:
          type: object
          properties:
            game:
              type: object
              propertyNames:
                type: string
              additionalProperties:
                type: number
              description: Empty when only a winner was named.
            league:
              description: League points, in a league.
              type: object
              propertyNames:
                type: string
              additionalProperties:
                type: number
            normalised:
              description: The same, outside a league.
              type: object
              propertyNames:
                type: string
              additionalProperties:
                type: number
            ranking:
              type: object
              propertyNames:
                type: string
              additionalProperties:
                type: number
          required:
            - game
            - ranking
          additionalProperties: false
        outcome:
          type: string
          enum:
            - completed
            - retired
            - defaulted
            - walkover
            - double_walkover
            - double_default
            - cancelled
            - abandoned
            - to_be_played
            - in_progress
            - suspended
            - awaiting_result
        winner:
          type: string
        sets:
          type: array
          items:
            type: object
            propertyNames:
              type: string
            additionalProperties:
              type: number
        partial_scores:
          description: The score of a match that is under way, or was abandoned.
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type: number
        notice:
          description: What the organiser must do before the draw can go on.
          type: string
        weight:
          description: Multiplies the points for each place.
          type: number
          minimum: 0
          maximum: 1000000
        points:
          description: League points by place, first place first. Entrants who tie share the mean of their places.
          maxItems: 64
          type: array
          items:
            type: number
            minimum: -1000000000000
            maximum: 1000000000000
        points_by_finish:
          description: "Exact points for whole finishes, best first, with x for an entrant who is out: {'1,1,3,x': [5,5,1,0]}."
          type: object
          propertyNames:
            type: string
            pattern: ^(\d+|x)(,(\d+|x))*$
          additionalProperties:
            maxItems: 64
            type: array
            items:
              type: number
              minimum: -1000000000000
              maximum: 1000000000000
        match_format:
          description: Its own, or the one that it inherits.
          type: string
        tie:
          description: It is a team tie, which has a scorecard.
          type: boolean
          const: true
        sub_match:
          $ref: "#/components/schemas/SubMatch"
        attributes:
          type: object
          propertyNames:
            type: string
          additionalProperties: {}
      required:
        - id
        - num
        - display_name
        - type
        - stage
        - round
        - status
        - arena
        - teams
        - times
      additionalProperties: false
    MatchNumber:
      type: object
      properties:
        type:
          type: string
          enum:
            - practice
            - qualification
            - eighthfinal
            - quarterfinal
            - semifinal
            - final
        number:
          type: integer
          minimum: 1
          maximum: 1000000
        round:
          type: integer
          minimum: 1
          maximum: 1000000
        replay_number:
          type: integer
          minimum: 1
          maximum: 1000000
      required:
        - type
        - number
      additionalProperties: false
    MatchNumberInput:
      type: object
      properties:
        type:
          type: string
          enum:
            - practice
            - qualification
            - eighthfinal
            - quarterfinal
            - semifinal
            - final
        number:
          type: integer
          minimum: 1
          maximum: 1000000
        round:
          type: integer
          minimum: 1
          maximum: 1000000
        replay_number:
          type: integer
          minimum: 1
          maximum: 1000000
      required:
        - type
        - number
    MatchSheet:
      type: object
      properties:
        status:
          type: string
          enum:
            - blank
            - awaiting
            - disputed
            - recorded
        officials:
          type: array
          items:
            type: string
          description: Those whose sheets are waiting, or else those who agreed the result.
        sheet:
          $ref: "#/components/schemas/ScoreSheet"
        codes:
          type: array
          items:
            type: string
          description: The teams, by corner.
        mine:
          anyOf:
            - type: object
              properties:
                teams:
                  type: object
                  propertyNames:
                    type: string
                    pattern: ^[\p{L}\p{N}_-]{1,32}$
                  additionalProperties:
                    type: object
                    properties:
                      values:
                        type: object
                        propertyNames:
                          type: string
                          pattern: ^[a-z][a-z0-9_]{0,31}$
                        additionalProperties:
                          type:
                            - number
                            - boolean
                        description: By field. One that is left out is 0, or not set.
                      absent:
                        type: boolean
                      disqualified:
                        type: boolean
                    additionalProperties: false
                  description: Every team of the match, by code.
                winner:
                  description: Settles a tie for first place.
                  type: string
                  pattern: ^[\p{L}\p{N}_-]{1,32}$
              required:
                - teams
              additionalProperties: false
              example:
                teams:
                  ASH:
                    values:
                      tokens: 4
                      moved: true
                  BAY:
                    absent: true
            - type: "null"
          description: The caller's own sheet, while it waits.
        recorded:
          anyOf:
            - type: object
              properties:
                teams:
                  type: object
                  propertyNames:
                    type: string
                    pattern: ^[\p{L}\p{N}_-]{1,32}$
                  additionalProperties:
                    type: object
                    properties:
                      values:
                        type: object
                        propertyNames:
                          type: string
                          pattern: ^[a-z][a-z0-9_]{0,31}$
                        additionalProperties:
                          type:
                            - number
                            - boolean
                        description: By field. One that is left out is 0, or not set.
                      absent:
                        type: boolean
                      disqualified:
                        type: boolean
                    additionalProperties: false
                  description: Every team of the match, by code.
                winner:
                  description: Settles a tie for first place.
                  type: string
                  pattern: ^[\p{L}\p{N}_-]{1,32}$
              required:
                - teams
              additionalProperties: false
              example:
                teams:
                  ASH:
                    values:
                      tokens: 4
                      moved: true
                  BAY:
                    absent: true
            - type: "null"
        scores:
          anyOf:
            - type: object
              propertyNames:
                type: string
              additionalProperties:
                type: number
            - type: "null"
          description: From the caller's own sheet, or else as recorded.
        differences:
          type: array
          items:
            type: object
            properties:
              code:
                description: Null for the winner.
                type:
                  - string
                  - "null"
              field:
                type: string
                description: A field's key, or absent, disqualified or winner.
              values:
                type: object
                propertyNames:
                  type: string
                additionalProperties:
                  type:
                    - number
                    - boolean
                    - string
                    - "null"
                description: By official.
            required:
              - code
              - field
              - values
            additionalProperties: false
          description: Shown to admins, and to officials who have handed in their own.
      required:
        - status
        - officials
        - sheet
        - codes
        - mine
        - recorded
        - scores
        - differences
      additionalProperties: false
    MatchSlot:
      type: object
      properties:
        seed:
          description: It is this seed's.
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        match:
          description: It goes to whoever takes `place` in this match.
          type: string
          pattern: ^[0-9a-f]{24}$
        place:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        conditional:
          description: Only if they have a life left, opt in, or lost their first match.
          type: boolean
          const: true
        bye:
          description: Nobody will come.
          type: boolean
          const: true
        label:
          description: What to show while the entrant is unknown, such as Winner of Semi-final 1.
          type: string
      additionalProperties: false
    NewCompetitionForScoutingInput:
      type: object
      properties:
        _id:
          type: string
          pattern: ^[0-9a-f]{24}$
        created_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        updated_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        name:
          type: string
        location:
          type: string
      required:
        - name
        - location
      additionalProperties: {}
    NewMatchForScoutingInput:
      type: object
      properties:
        _id:
          type: string
          pattern: ^[0-9a-f]{24}$
        created_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        updated_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        number:
          anyOf:
            - type: string
            - $ref: "#/components/schemas/MatchNumberInput"
        competition_id:
          type: string
          pattern: ^[0-9a-f]{24}$
        red_score:
          type:
            - number
            - "null"
        blue_score:
          type:
            - number
            - "null"
      required:
        - number
        - competition_id
      additionalProperties: {}
    NewParticipationForScoutingInput:
      type: object
      properties:
        _id:
          type: string
          pattern: ^[0-9a-f]{24}$
        created_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        updated_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        robot_id:
          type: string
          pattern: ^[0-9a-f]{24}$
        competition_id:
          type: string
          pattern: ^[0-9a-f]{24}$
      required:
        - robot_id
        - competition_id
      additionalProperties: {}
    NewRecordForScoutingInput:
      type: object
      properties:
        _id:
          type: string
          pattern: ^[0-9a-f]{24}$
        created_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        updated_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        position:
          anyOf:
            - type: string
            - $ref: "#/components/schemas/PositionInput"
        match_id:
          type: string
          pattern: ^[0-9a-f]{24}$
        participation_id:
          type: string
          pattern: ^[0-9a-f]{24}$
        notes:
          type:
            - string
            - "null"
      required:
        - position
        - match_id
        - participation_id
      additionalProperties: {}
    NewRobotForScoutingInput:
      type: object
      properties:
        _id:
          type: string
          pattern: ^[0-9a-f]{24}$
        created_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        updated_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        team_id:
          type: string
          pattern: ^[0-9a-f]{24}$
        name:
          type:
            - string
            - "null"
      required:
        - team_id
      additionalProperties: {}
    NewTeamForScoutingInput:
      type: object
      properties:
        _id:
          type: string
          pattern: ^[0-9a-f]{24}$
        created_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        updated_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        number:
          type: integer
          minimum: 1
          maximum: 9007199254740991
        name:
          type:
            - string
            - "null"
        location:
          type:
            - string
            - "null"
        logo_path:
          type:
            - string
            - "null"
      required:
        - number
      additionalProperties: {}
    Period:
      type: object
      properties:
        id:
          description: A tiebreaker's period has none; it follows the match.
          type: string
          pattern: ^[0-9a-f]{24}$
        type:
          anyOf:
            - type: string
              enum:
                - league
                - knockout
                - tiebreaker
            - type: "null"
        description:
          type: string
        start_time:
          type: string
          example: Sat, 01 Jun 2030 09:00:00 GMT
        end_time:
          type: string
          example: Sat, 01 Jun 2030 09:00:00 GMT
        max_end_time:
          type: string
          example: Sat, 01 Jun 2030 09:00:00 GMT
        times:
          type: object
          properties:
            start:
              type: string
              format: date-time
              example: 2030-06-01T11:00:00+01:00
            end:
              type: string
              format: date-time
              example: 2030-06-01T11:00:00+01:00
            max_end:
              type: string
              format: date-time
              example: 2030-06-01T11:00:00+01:00
          required:
            - start
            - end
            - max_end
          additionalProperties: false
          description: The same, as they were given.
        matches:
          type: object
          properties:
            first_num:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            last_num:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
          required:
            - first_num
            - last_num
          additionalProperties: false
      required:
        - type
        - description
        - start_time
        - end_time
        - max_end_time
        - times
      additionalProperties: false
    PickListTeam:
      type: object
      properties:
        code:
          type: string
        name:
          type: string
        team_id:
          type: string
          pattern: ^[0-9a-f]{24}$
        records:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        matches:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
          description: How many matches the records cover.
        statistics:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            $ref: "#/components/schemas/Statistics"
          description: By attribute path, such as auto.goals.
        rank:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        score:
          description: The weighted sum. Null, and last, for a team that has none of the values.
          type:
            - number
            - "null"
        values:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type:
              - number
              - "null"
          description: By criterion, before weighting. Null adds nothing.
      required:
        - code
        - name
        - team_id
        - records
        - matches
        - statistics
        - rank
        - score
        - values
      additionalProperties: false
    PickPoints:
      type: object
      properties:
        per_pick:
          type: number
          minimum: 0
          maximum: 100000000
          description: The same in every round.
        per_round:
          minItems: 1
          maxItems: 64
          type: array
          items:
            type: number
            minimum: 0
            maximum: 100000000
        per_seed:
          minItems: 1
          maxItems: 64
          type: array
          items:
            minItems: 1
            maxItems: 4096
            type: array
            items:
              type: number
              minimum: 0
              maximum: 100000000
          description: For each round, one number for each seed of the winner.
        bonus:
          minItems: 1
          maxItems: 64
          type: array
          items:
            type: number
            minimum: 0
            maximum: 100000000
          description: "For each round: added when the opponent and the length are right too."
      additionalProperties: false
    PickPointsInput:
      type: object
      properties:
        per_pick:
          type: number
          minimum: 0
          maximum: 100000000
          description: The same in every round.
        per_round:
          minItems: 1
          maxItems: 64
          type: array
          items:
            type: number
            minimum: 0
            maximum: 100000000
        per_seed:
          minItems: 1
          maxItems: 64
          type: array
          items:
            minItems: 1
            maxItems: 4096
            type: array
            items:
              type: number
              minimum: 0
              maximum: 100000000
          description: For each round, one number for each seed of the winner.
        bonus:
          minItems: 1
          maxItems: 64
          type: array
          items:
            type: number
            minimum: 0
            maximum: 100000000
          description: "For each round: added when the opponent and the length are right too."
      additionalProperties: false
    Playoffs:
      anyOf:
        - type: string
          const: all
        - maxItems: 12
          type: array
          items:
            type: object
            properties:
              round:
                type: integer
                minimum: 0
                maximum: 1000000000
                description: The round of the bracket above whose losers play.
              place:
                type: integer
                minimum: 0
                maximum: 1000000000
                description: Or a place that they play for.
              name:
                type: string
                minLength: 1
                maxLength: 100
              playoffs:
                anyOf:
                  - type: string
                    const: all
                  - maxItems: 12
                    type: array
                    items:
                      type: object
                      properties:
                        round:
                          type: integer
                          minimum: 0
                          maximum: 1000000000
                          description: The round of the bracket above whose losers play.
                        place:
                          type: integer
                          minimum: 0
                          maximum: 1000000000
                          description: Or a place that they play for.
                        name:
                          type: string
                          minLength: 1
                          maxLength: 100
                        playoffs:
                          anyOf:
                            - type: string
                              const: all
                            - maxItems: 12
                              type: array
                              items:
                                type: object
                                properties:
                                  round:
                                    type: integer
                                    minimum: 0
                                    maximum: 1000000000
                                    description: The round of the bracket above whose losers play.
                                  place:
                                    type: integer
                                    minimum: 0
                                    maximum: 1000000000
                                    description: Or a place that they play for.
                                  name:
                                    type: string
                                    minLength: 1
                                    maxLength: 100
                                  playoffs:
                                    anyOf:
                                      - type: string
                                        const: all
                                      - maxItems: 12
                                        type: array
                                        items:
                                          type: object
                                          properties:
                                            round:
                                              type: integer
                                              minimum: 0
                                              maximum: 1000000000
                                              description: The round of the bracket above whose losers play.
                                            place:
                                              type: integer
                                              minimum: 0
                                              maximum: 1000000000
                                              description: Or a place that they play for.
                                            name:
                                              type: string
                                              minLength: 1
                                              maxLength: 100
                                            playoffs:
                                              anyOf:
                                                - type: string
                                                  const: all
                                                - maxItems: 12
                                                  type: array
                                                  items:
                                                    type: object
                                                    properties:
                                                      round:
                                                        type: integer
                                                        minimum: 0
                                                        maximum: 1000000000
                                                        description: The round of the bracket above whose losers play.
                                                      place:
                                                        type: integer
                                                        minimum: 0
                                                        maximum: 1000000000
                                                        description: Or a place that they play for.
                                                      name:
                                                        type: string
                                                        minLength: 1
                                                        maxLength: 100
                                                      playoffs:
                                                        type: string
                                                        const: all
                                                    additionalProperties: false
                                          additionalProperties: false
                                additionalProperties: false
                      additionalProperties: false
            additionalProperties: false
      description: Knockouts among the losers of a round; all plays off every place.
    PlayoffsInput:
      anyOf:
        - type: string
          const: all
        - maxItems: 12
          type: array
          items:
            type: object
            properties:
              round:
                type: integer
                minimum: 0
                maximum: 1000000000
                description: The round of the bracket above whose losers play.
              place:
                type: integer
                minimum: 0
                maximum: 1000000000
                description: Or a place that they play for.
              name:
                type: string
                minLength: 1
                maxLength: 100
              playoffs:
                anyOf:
                  - type: string
                    const: all
                  - maxItems: 12
                    type: array
                    items:
                      type: object
                      properties:
                        round:
                          type: integer
                          minimum: 0
                          maximum: 1000000000
                          description: The round of the bracket above whose losers play.
                        place:
                          type: integer
                          minimum: 0
                          maximum: 1000000000
                          description: Or a place that they play for.
                        name:
                          type: string
                          minLength: 1
                          maxLength: 100
                        playoffs:
                          anyOf:
                            - type: string
                              const: all
                            - maxItems: 12
                              type: array
                              items:
                                type: object
                                properties:
                                  round:
                                    type: integer
                                    minimum: 0
                                    maximum: 1000000000
                                    description: The round of the bracket above whose losers play.
                                  place:
                                    type: integer
                                    minimum: 0
                                    maximum: 1000000000
                                    description: Or a place that they play for.
                                  name:
                                    type: string
                                    minLength: 1
                                    maxLength: 100
                                  playoffs:
                                    anyOf:
                                      - type: string
                                        const: all
                                      - maxItems: 12
                                        type: array
                                        items:
                                          type: object
                                          properties:
                                            round:
                                              type: integer
                                              minimum: 0
                                              maximum: 1000000000
                                              description: The round of the bracket above whose losers play.
                                            place:
                                              type: integer
                                              minimum: 0
                                              maximum: 1000000000
                                              description: Or a place that they play for.
                                            name:
                                              type: string
                                              minLength: 1
                                              maxLength: 100
                                            playoffs:
                                              anyOf:
                                                - type: string
                                                  const: all
                                                - maxItems: 12
                                                  type: array
                                                  items:
                                                    type: object
                                                    properties:
                                                      round:
                                                        type: integer
                                                        minimum: 0
                                                        maximum: 1000000000
                                                        description: The round of the bracket above whose losers play.
                                                      place:
                                                        type: integer
                                                        minimum: 0
                                                        maximum: 1000000000
                                                        description: Or a place that they play for.
                                                      name:
                                                        type: string
                                                        minLength: 1
                                                        maxLength: 100
                                                      playoffs:
                                                        type: string
                                                        const: all
                                                    additionalProperties: false
                                          additionalProperties: false
                                additionalProperties: false
                      additionalProperties: false
            additionalProperties: false
      description: Knockouts among the losers of a round; all plays off every place.
    Poll:
      type: object
      properties:
        id:
          type: string
          pattern: ^[0-9a-f]{24}$
        number:
          type: integer
          minimum: 1
          maximum: 1000000000
        status:
          type: string
          enum:
            - posting
            - open
            - overdue
            - closed
            - failed
        outcome:
          anyOf:
            - type: string
              enum:
                - won
                - tied
                - by_hand
                - cancelled
                - superseded
            - type: "null"
          description: "How it closed. superseded: its match was decided, re-seated, deleted or polled again meanwhile."
        problem:
          anyOf:
            - type: object
              properties:
                kind:
                  type: string
                  enum:
                    - bad_token
                    - missing_permission
                    - bad_channel
                    - rejected
                    - message_deleted
                    - history_unreadable
                    - unfinalised
                    - unreachable
                    - voters_missing
                description:
                  type: string
                  maxLength: 4000
                  description: The cause and the remedy.
              required:
                - kind
                - description
              additionalProperties: false
            - type: "null"
        channel_id:
          anyOf:
            - type: string
              pattern: ^\d{1,20}$
            - type: "null"
        message_id:
          anyOf:
            - type: string
              pattern: ^\d{1,20}$
            - type: "null"
        question:
          type: string
          minLength: 1
          maxLength: 200
        hours:
          type: integer
          minimum: 1
          maximum: 768
        created_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        posted_at:
          anyOf:
            - type: string
              format: date-time
              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            - type: "null"
        expires_at:
          anyOf:
            - type: string
              format: date-time
              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            - type: "null"
        closed_at:
          anyOf:
            - type: string
              format: date-time
              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            - type: "null"
        match_id:
          anyOf:
            - type: string
              pattern: ^[0-9a-f]{24}$
            - type: "null"
          description: Null once the match has been deleted.
        match_name:
          type:
            - string
            - "null"
        stage:
          anyOf:
            - type: string
              pattern: ^[0-9a-f]{24}$
            - type: "null"
        answers:
          type: array
          items:
            type: object
            properties:
              code:
                type: string
              name:
                type: string
              text:
                type: string
                description: As Discord shows it, which may be shorter than the name.
              emoji:
                type:
                  - string
                  - "null"
              votes:
                anyOf:
                  - type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                  - type: "null"
                description: Null until Discord has finalised its count.
              votes_so_far:
                description: "In one running poll: Discord's approximate count when last read."
                type: integer
                minimum: -9007199254740991
                maximum: 9007199254740991
              voters:
                description: In one counted poll, for organisers unless voters are public.
                type: array
                items:
                  $ref: "#/components/schemas/Voter"
            required:
              - code
              - name
              - text
              - emoji
              - votes
            additionalProperties: false
        winner:
          description: A code.
          type:
            - string
            - "null"
        champion:
          description: "On the last poll of a stage that has been won: a code."
          type: string
      required:
        - id
        - number
        - status
        - outcome
        - problem
        - channel_id
        - message_id
        - question
        - hours
        - created_at
        - posted_at
        - expires_at
        - closed_at
        - match_id
        - match_name
        - stage
        - answers
        - winner
      additionalProperties: false
    PollSettings:
      type: object
      properties:
        question:
          type: string
          minLength: 1
          maxLength: 200
        public_voters:
          type: boolean
        schedule:
          anyOf:
            - type: object
              properties:
                channel_id:
                  type: string
                  pattern: ^\d{1,20}$
                polls_per_day:
                  type: integer
                  minimum: 1
                  maximum: 100
                time:
                  type: string
                  pattern: ^([01]\d|2[0-3]):[0-5]\d$
                  description: In the competition's time zone.
                hours:
                  anyOf:
                    - type: integer
                      minimum: 1
                      maximum: 768
                    - type: "null"
                  description: If null, each poll closes before the next day's are posted.
              required:
                - channel_id
                - polls_per_day
                - time
                - hours
              additionalProperties: false
            - type: "null"
        next_run:
          type:
            - string
            - "null"
        unavailable:
          description: Why this server cannot post polls, if it cannot.
          type:
            - string
            - "null"
      required:
        - question
        - public_voters
        - schedule
        - next_run
        - unavailable
      additionalProperties: false
    Pool:
      type: object
      properties:
        id:
          type: string
          pattern: ^[0-9a-f]{24}$
        slug:
          type: string
          pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
        name:
          type: string
          minLength: 1
          maxLength: 300
        description:
          type: string
          maxLength: 4000
        scoring:
          anyOf:
            - type: string
              minLength: 1
              maxLength: 64
              description: One of the stage's own systems, or a built-in one.
            - $ref: "#/components/schemas/PickPoints"
        locks_at:
          anyOf:
            - type: string
              format: date-time
              example: 2030-06-01T10:00:00+01:00
            - type: "null"
          description: Predictions must be made before it. By default, the imported lock time.
        locks_on_play:
          type: boolean
          description: It also locks when the stage's first match is played. By default, true.
        max_predictions:
          type: integer
          minimum: 1
          maximum: 5000
          description: By default, 1000.
        tiebreak_question:
          anyOf:
            - type: string
              minLength: 1
              maxLength: 300
            - type: "null"
        tiebreak_answer:
          anyOf:
            - type: integer
              minimum: -1000000000
              maximum: 1000000000
            - type: "null"
          description: Once set, the nearer guess wins a tie.
        fee:
          type: number
          minimum: 0
          maximum: 100000000
        currency:
          anyOf:
            - type: string
              pattern: ^[A-Z]{3}$
            - type: "null"
        payouts:
          maxItems: 100
          type: array
          items:
            type: object
            properties:
              place:
                anyOf:
                  - type: integer
                    minimum: 1
                    maximum: 10000
                  - type: string
                    const: last
              percent:
                description: Of what the fixed amounts leave.
                type: number
                exclusiveMinimum: 0
                maximum: 100
                multipleOf: 0.01
              amount:
                type: number
                exclusiveMinimum: 0
                maximum: 100000000
            required:
              - place
            additionalProperties: false
          description: By default, all to first place.
        finder:
          type: object
          properties:
            domain:
              type: string
              format: hostname
              pattern: ^(?=.{1,253}\.?$)[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[-0-9a-zA-Z]{0,61}[0-9a-zA-Z])?)*\.?$
              description: Links to this host, or to one below it, are searched.
            tags:
              maxItems: 20
              type: array
              items:
                type: string
                minLength: 1
                maxLength: 100
            require:
              maxItems: 2
              type: array
              items:
                type: string
                enum:
                  - tags
                  - domain
              description: What a message must have. By default, one of the tags if there are any.
          additionalProperties: false
          description: How a bracket is found in a pasted message.
        board_open:
          type: boolean
          description: Players may post messages. By default, true.
        created_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        updated_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        stage:
          type: string
          pattern: ^[0-9a-f]{24}$
        locked:
          type: boolean
        predictions:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        pot:
          type: number
        prizes:
          type: array
          items:
            type: object
            properties:
              place:
                anyOf:
                  - type: integer
                    minimum: 1
                    maximum: 10000
                  - type: string
                    const: last
              amount:
                type: number
            required:
              - place
              - amount
            additionalProperties: false
          description: What each paid place is worth, if nobody is level.
        points:
          anyOf:
            - $ref: "#/components/schemas/PickPoints"
            - type: "null"
          description: What its scoring comes to.
        notice:
          description: What the organiser must do before it can be played.
          type: string
      required:
        - id
        - slug
        - name
        - description
        - scoring
        - locks_at
        - locks_on_play
        - max_predictions
        - tiebreak_question
        - tiebreak_answer
        - fee
        - currency
        - payouts
        - finder
        - board_open
        - created_at
        - updated_at
        - stage
        - locked
        - predictions
        - pot
        - prizes
        - points
      additionalProperties: false
    PoolMessage:
      type: object
      properties:
        id:
          type: string
          pattern: ^[0-9a-f]{24}$
        text:
          type: string
          minLength: 1
          maxLength: 1000
        created_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        prediction:
          anyOf:
            - type: string
              pattern: ^[0-9a-f]{24}$
            - type: "null"
          description: Null for the organiser.
        name:
          type:
            - string
            - "null"
      required:
        - id
        - text
        - created_at
        - prediction
        - name
      additionalProperties: false
    Position:
      type: object
      properties:
        alliance:
          type: string
          enum:
            - red
            - blue
        number:
          type: integer
          minimum: 1
          maximum: 3
      required:
        - alliance
        - number
      additionalProperties: false
    PositionInput:
      type: object
      properties:
        alliance:
          type: string
          enum:
            - red
            - blue
        number:
          type: integer
          minimum: 1
          maximum: 3
      required:
        - alliance
        - number
    PowerRating:
      type: object
      properties:
        rank:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        code:
          type: string
        name:
          type: string
        matches:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        opr:
          type: number
          description: "Offensive power rating: its least-squares share of its alliances' scores."
        dpr:
          type: number
          description: The same for its opponents' scores.
        ccwm:
          type: number
          description: "Its share of the winning margin: opr less dpr."
        determined:
          type: boolean
          description: False while too few matches have been played to tell it from its partners.
      required:
        - rank
        - code
        - name
        - matches
        - opr
        - dpr
        - ccwm
        - determined
      additionalProperties: false
    Prediction:
      type: object
      properties:
        id:
          type: string
          pattern: ^[0-9a-f]{24}$
        name:
          type: string
        late:
          type: boolean
          description: An admin made or changed it after the lock.
        muted:
          description: Shown to admins.
          type: boolean
        hidden:
          type: boolean
          description: Until the lock, all that depends on a pick is null, unless it is your own.
        complete:
          description: False if the draw has changed, and some picks no longer fit it.
          type:
            - boolean
            - "null"
        bracket:
          anyOf:
            - type: string
              maxLength: 32768
              description: A bracket string.
            - type: "null"
        score:
          type:
            - number
            - "null"
        remaining:
          description: What the picks that can still come true are worth.
          type:
            - number
            - "null"
        max_possible:
          type:
            - number
            - "null"
        rounds:
          anyOf:
            - type: array
              items:
                type: number
            - type: "null"
          description: Correct picks in each round.
        bonus:
          anyOf:
            - type: array
              items:
                type: number
            - type: "null"
          description: Series bonuses in each round.
        round_points:
          anyOf:
            - type: array
              items:
                type: number
            - type: "null"
        tiebreak:
          anyOf:
            - type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            - type: "null"
        created_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        updated_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        picks:
          anyOf:
            - type: array
              items:
                type: object
                properties:
                  match:
                    type: string
                    pattern: ^[0-9a-f]{24}$
                  winner:
                    type: string
                  length:
                    anyOf:
                      - type: integer
                        minimum: -9007199254740991
                        maximum: 9007199254740991
                      - type: "null"
                  status:
                    type: string
                    enum:
                      - correct
                      - wrong
                      - eliminated
                      - open
                    description: "eliminated: the game is undecided, but this team is already out."
                  should_be:
                    description: Who really won, if the pick is wrong.
                    type:
                      - string
                      - "null"
                  length_correct:
                    type: boolean
                    description: The winner, the opponent and the length are all right.
                  points:
                    type: number
                  remaining:
                    type: number
                required:
                  - match
                  - winner
                  - length
                  - status
                  - should_be
                  - length_correct
                  - points
                  - remaining
                additionalProperties: false
            - type: "null"
      required:
        - id
        - name
        - late
        - hidden
        - complete
        - bracket
        - score
        - remaining
        - max_possible
        - rounds
        - bonus
        - round_points
        - tiebreak
        - created_at
        - updated_at
        - picks
      additionalProperties: false
    PredictionSummary:
      type: object
      properties:
        id:
          type: string
          pattern: ^[0-9a-f]{24}$
        name:
          type: string
        late:
          type: boolean
          description: An admin made or changed it after the lock.
        muted:
          description: Shown to admins.
          type: boolean
        hidden:
          type: boolean
          description: Until the lock, all that depends on a pick is null, unless it is your own.
        complete:
          description: False if the draw has changed, and some picks no longer fit it.
          type:
            - boolean
            - "null"
        bracket:
          anyOf:
            - type: string
              maxLength: 32768
              description: A bracket string.
            - type: "null"
        score:
          type:
            - number
            - "null"
        remaining:
          description: What the picks that can still come true are worth.
          type:
            - number
            - "null"
        max_possible:
          type:
            - number
            - "null"
        rounds:
          anyOf:
            - type: array
              items:
                type: number
            - type: "null"
          description: Correct picks in each round.
        bonus:
          anyOf:
            - type: array
              items:
                type: number
            - type: "null"
          description: Series bonuses in each round.
        round_points:
          anyOf:
            - type: array
              items:
                type: number
            - type: "null"
        tiebreak:
          anyOf:
            - type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            - type: "null"
        created_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        updated_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
      required:
        - id
        - name
        - late
        - hidden
        - complete
        - bracket
        - score
        - remaining
        - max_possible
        - rounds
        - bonus
        - round_points
        - tiebreak
        - created_at
        - updated_at
      additionalProperties: false
    Problem:
      type: object
      properties:
        code:
          type: string
          example: missing-scores
        level:
          type: string
          enum:
            - error
            - warning
            - hint
        message:
          type: string
          description: What is wrong, and what to do.
        match:
          type: string
          pattern: ^[0-9a-f]{24}$
      required:
        - code
        - level
        - message
      additionalProperties: false
    Published:
      type: object
      properties:
        format:
          type: string
          const: matchdesk
        version:
          type: number
          const: 1
        competition:
          type: object
          properties:
            created_at:
              type: string
              format: date-time
              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            updated_at:
              type: string
              format: date-time
              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            id:
              type: string
              pattern: ^[0-9a-f]{24}$
            slug:
              type: string
              pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
            name:
              type: string
              minLength: 1
              maxLength: 300
            timezone:
              type: string
              maxLength: 64
            timing:
              type: object
              properties:
                slot:
                  type: object
                  properties:
                    pre:
                      type: number
                      minimum: 0
                      maximum: 2678400
                    match:
                      type: number
                      minimum: 0
                      maximum: 2678400
                    post:
                      type: number
                      minimum: 0
                      maximum: 2678400
                  required:
                    - pre
                    - match
                    - post
                  additionalProperties:
                    type: number
                    minimum: 0
                    maximum: 2678400
                staging:
                  type: object
                  properties:
                    opens:
                      type: number
                      minimum: -86400
                      maximum: 86400
                    closes:
                      type: number
                      minimum: -86400
                      maximum: 86400
                    signal_teams:
                      type: number
                      minimum: -86400
                      maximum: 86400
                  required:
                    - opens
                    - closes
                    - signal_teams
                  additionalProperties: false
              required:
                - slot
                - staging
              additionalProperties: false
            attributes:
              type: object
              propertyNames:
                type: string
              additionalProperties: {}
          required:
            - created_at
            - updated_at
            - id
            - slug
            - name
            - timezone
            - timing
            - attributes
          additionalProperties: false
        teams:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              name:
                type: string
                minLength: 1
                maxLength: 300
              number:
                anyOf:
                  - type: integer
                    minimum: 1
                    maximum: 1000000000
                  - type: "null"
              members:
                maxItems: 100
                type: array
                items:
                  type: string
                  pattern: ^[0-9a-f]{24}$
              attributes:
                type: object
                propertyNames:
                  type: string
                additionalProperties: {}
              created_at:
                type: string
                format: date-time
                pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
              updated_at:
                type: string
                format: date-time
                pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            required:
              - id
              - name
              - number
              - members
              - attributes
              - created_at
              - updated_at
            additionalProperties: false
        divisions:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              position:
                type: integer
                minimum: 0
                maximum: 1000000000
              slug:
                type: string
                pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
              name:
                type: string
                minLength: 1
                maxLength: 300
              eligibility:
                type: object
                properties:
                  gender:
                    type: string
                    enum:
                      - female
                      - male
                      - mixed
                  age:
                    anyOf:
                      - type: string
                        maxLength: 20
                      - type: object
                        properties:
                          min:
                            type: number
                          max:
                            type: number
                        additionalProperties: false
                  first_day:
                    type: string
                    format: date
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))$
                    description: Ages must be in range from this day. By default, that of the first period.
                  last_day:
                    type: string
                    format: date
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))$
                    description: And until this one. By default, that of the last period.
                  rating:
                    type: object
                    properties:
                      min:
                        type: number
                      max:
                        type: number
                      path:
                        type: string
                        maxLength: 200
                        pattern: ^[^.[\]:]+(\.[^.[\]:]+)*$
                    additionalProperties: false
                additionalProperties: false
            required:
              - id
              - position
              - slug
              - name
              - eligibility
            additionalProperties: false
        entries:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              position:
                type: integer
                minimum: 0
                maximum: 1000000000
              team_id:
                type: string
                pattern: ^[0-9a-f]{24}$
              robot_id:
                anyOf:
                  - type: string
                    pattern: ^[0-9a-f]{24}$
                  - type: "null"
              code:
                type: string
                pattern: ^[\p{L}\p{N}_-]{1,32}$
              name:
                type: string
                minLength: 1
                maxLength: 300
              emoji:
                anyOf:
                  - type: string
                    minLength: 1
                    maxLength: 32
                  - type: "null"
              division:
                type: string
                pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
              status:
                type: string
                enum:
                  - accepted
                  - confirmed
                  - organiser_acceptance
                  - wildcard
                  - qualifier
                  - lucky_loser
                  - special_exempt
                  - junior_exempt
                  - registered
                  - alternate
                  - feed_in
                  - ungrouped
                  - unpaired
                  - member
                  - withdrawn
              withdrawn_at:
                anyOf:
                  - type: string
                    format: date-time
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                  - type: "null"
              members:
                maxItems: 100
                type: array
                items:
                  type: string
                  pattern: ^[0-9a-f]{24}$
              rookie:
                type: boolean
              dropped_out_after:
                anyOf:
                  - type: integer
                    minimum: -1
                    maximum: 1000000000
                  - type: "null"
              image:
                anyOf:
                  - type: object
                    properties:
                      digest:
                        type: string
                        pattern: ^[0-9a-f]{64}$
                      media_type:
                        type: string
                        enum:
                          - image/png
                          - image/jpeg
                          - image/gif
                          - image/webp
                      updated_at:
                        type: string
                        format: date-time
                        pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                    required:
                      - digest
                      - media_type
                      - updated_at
                    additionalProperties: false
                  - type: "null"
              attributes:
                type: object
                propertyNames:
                  type: string
                additionalProperties: {}
              personal:
                type: object
                propertyNames:
                  type: string
                additionalProperties: {}
              created_at:
                type: string
                format: date-time
                pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
              updated_at:
                type: string
                format: date-time
                pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            required:
              - id
              - position
              - team_id
              - robot_id
              - code
              - name
              - emoji
              - division
              - status
              - withdrawn_at
              - members
              - rookie
              - dropped_out_after
              - image
              - attributes
              - personal
              - created_at
              - updated_at
            additionalProperties: false
        arenas:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              position:
                type: integer
                minimum: 0
                maximum: 1000000000
              name:
                type: string
                minLength: 1
                maxLength: 300
              display_name:
                type: string
                maxLength: 4000
              colour:
                anyOf:
                  - type: string
                    maxLength: 64
                    description: "A CSS colour. SRComp's screens tint best with #rrggbb."
                  - type: "null"
            required:
              - id
              - position
              - name
              - display_name
              - colour
            additionalProperties: false
        corners:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              position:
                type: integer
                minimum: 0
                maximum: 1000000000
              number:
                type: integer
                minimum: 0
                maximum: 64
              colour:
                anyOf:
                  - type: string
                    maxLength: 64
                    description: "A CSS colour. SRComp's screens tint best with #rrggbb."
                  - type: "null"
            required:
              - id
              - position
              - number
              - colour
            additionalProperties: false
        shepherds:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              position:
                type: integer
                minimum: 0
                maximum: 1000000000
              name:
                type: string
                minLength: 1
                maxLength: 300
              colour:
                anyOf:
                  - type: string
                    maxLength: 64
                    description: "A CSS colour. SRComp's screens tint best with #rrggbb."
                  - type: "null"
              signal:
                type: number
                minimum: -86400
                maximum: 86400
            required:
              - id
              - position
              - name
              - colour
              - signal
            additionalProperties: false
        locations:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              position:
                type: integer
                minimum: 0
                maximum: 1000000000
              name:
                type: string
                minLength: 1
                maxLength: 300
              display_name:
                type: string
                maxLength: 4000
              description:
                type: string
                maxLength: 4000
              shepherd_id:
                anyOf:
                  - type: string
                    pattern: ^[0-9a-f]{24}$
                  - type: "null"
              entries:
                type: array
                items:
                  type: string
                  pattern: ^[0-9a-f]{24}$
            required:
              - id
              - position
              - name
              - display_name
              - description
              - shepherd_id
              - entries
            additionalProperties: false
        periods:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              position:
                type: integer
                minimum: 0
                maximum: 1000000000
              type:
                anyOf:
                  - type: string
                    enum:
                      - league
                      - knockout
                  - type: "null"
              description:
                type: string
                maxLength: 4000
              start_time:
                type: string
                format: date-time
                example: 2030-06-01T10:00:00+01:00
              end_time:
                type: string
                format: date-time
                example: 2030-06-01T10:00:00+01:00
              max_end_time:
                anyOf:
                  - type: string
                    format: date-time
                    example: 2030-06-01T10:00:00+01:00
                  - type: "null"
            required:
              - id
              - position
              - type
              - description
              - start_time
              - end_time
              - max_end_time
            additionalProperties: false
        delays:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              position:
                type: integer
                minimum: 0
                maximum: 1000000000
              seconds:
                type: number
                minimum: -2678400
                maximum: 2678400
              at:
                type: string
                format: date-time
                example: 2030-06-01T10:00:00+01:00
              moves_fixed_times:
                type: boolean
            required:
              - id
              - position
              - seconds
              - at
              - moves_fixed_times
            additionalProperties: false
        stages:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              position:
                type: integer
                minimum: 0
                maximum: 1000000000
              slug:
                type: string
                pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
              name:
                type: string
                minLength: 1
                maxLength: 300
              division:
                type: string
                pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
              format:
                type: string
                enum:
                  - league
                  - automatic
                  - custom
                  - round-robin
                  - swiss
                  - level-based
                  - ad-hoc
                  - single-elimination
                  - double-elimination
                  - triple-elimination
                  - consolation
                  - rebuy
                  - last-chance
                  - staggered
                  - compass
                  - rolling
              intake:
                oneOf:
                  - type: object
                    properties:
                      kind:
                        type: string
                        const: everyone
                    required:
                      - kind
                    additionalProperties: false
                  - type: object
                    properties:
                      kind:
                        type: string
                        const: entries
                      entries:
                        type: array
                        items:
                          type: string
                          pattern: ^[0-9a-f]{24}$
                      reserved:
                        type: integer
                        minimum: 0
                        maximum: 1000000000
                    required:
                      - kind
                      - entries
                    additionalProperties: false
                  - type: object
                    properties:
                      kind:
                        type: string
                        const: stage
                      stage:
                        type: string
                        pattern: ^[0-9a-f]{24}$
                      qualifiers:
                        type: array
                        items:
                          type: object
                          properties:
                            group:
                              anyOf:
                                - type: string
                                  minLength: 1
                                  maxLength: 300
                                - type: "null"
                            place:
                              type: integer
                              minimum: 1
                              maximum: 1000000000
                            entry:
                              type: string
                              pattern: ^[0-9a-f]{24}$
                          required:
                            - group
                            - place
                          additionalProperties: false
                      direct:
                        type: array
                        items:
                          type: string
                          pattern: ^[0-9a-f]{24}$
                      held:
                        type: boolean
                    required:
                      - kind
                      - stage
                    additionalProperties: false
              size:
                type: integer
                minimum: 0
                maximum: 1000000000
              options:
                type: object
                properties:
                  advancement:
                    type: string
                    enum:
                      - srcomp
                      - standard
                    description: "srcomp: ties go by league position and absent teams can go on. standard: a tie moves nobody."
                  arity:
                    type: integer
                    minimum: 1
                    maximum: 4096
                    description: The most entrants that qualify.
                  round_spacing:
                    type: object
                    properties:
                      default:
                        type: object
                        properties:
                          nominal:
                            type: number
                            minimum: 0
                            maximum: 2678400
                            description: The gap when all is on time.
                          delay_flex:
                            default: 0
                            description: How much of it may be given up to recover a delay.
                            type: number
                            minimum: 0
                            maximum: 2678400
                        required:
                          - nominal
                          - delay_flex
                        additionalProperties: false
                      overrides:
                        default: {}
                        description: Key k is the gap after round k; key -k is the gap with k rounds left, so -1 precedes the final.
                        type: object
                        propertyNames:
                          type: string
                          pattern: ^-?[1-9]\d*$
                        additionalProperties:
                          type: object
                          properties:
                            nominal:
                              type: number
                              minimum: 0
                              maximum: 2678400
                              description: The gap when all is on time.
                            delay_flex:
                              default: 0
                              description: How much of it may be given up to recover a delay.
                              type: number
                              minimum: 0
                              maximum: 2678400
                          required:
                            - nominal
                            - delay_flex
                          additionalProperties: false
                    required:
                      - default
                      - overrides
                    additionalProperties: false
                  single_arena:
                    type: object
                    properties:
                      rounds:
                        type: integer
                        minimum: 0
                        maximum: 1000000000
                      arenas:
                        maxItems: 64
                        type: array
                        items:
                          type: string
                          minLength: 1
                          maxLength: 300
                    required:
                      - rounds
                      - arenas
                    additionalProperties: false
                    description: Plays the last rounds in these arenas only.
                  brackets:
                    maxItems: 64
                    type: array
                    items:
                      type: object
                      properties:
                        name:
                          type: string
                          minLength: 1
                          maxLength: 300
                        display_name:
                          type: string
                          minLength: 1
                          maxLength: 300
                      required:
                        - name
                        - display_name
                      additionalProperties: false
                  round_names:
                    type: object
                    propertyNames:
                      type: string
                      pattern: ^[1-9]\d*$
                    additionalProperties:
                      type: string
                      minLength: 1
                      maxLength: 300
                    description: By round number, from 1.
                  decides_title:
                    type: boolean
                    description: False for a side event, which the awards pass over.
                  third_place:
                    type: boolean
                    description: The semi-final losers play for third.
                  playoffs:
                    $ref: "#/components/schemas/Playoffs"
                  qualifiers:
                    type: integer
                    minimum: 0
                    maximum: 1000000000
                    description: Stops the knockout when so many are left.
                  grand_final:
                    type: string
                    enum:
                      - none
                      - single
                      - reset
                    description: By default, reset.
                  consolation:
                    type: string
                    enum:
                      - first-round
                      - first-match
                      - feed-in
                      - voluntary
                    description: By default, first-round.
                  feed_rounds:
                    type: integer
                    minimum: 0
                    maximum: 1000000000
                    description: In a feed-in consolation, the last main round whose losers join.
                  rebuys:
                    type: string
                    enum:
                      - automatic
                      - on-request
                    description: "automatic, the default: everybody eligible returns unless they decline. on-request: each is waited for."
                  per_match:
                    type: integer
                    minimum: 0
                    maximum: 1000000000
                    description: How many play in a match. By default, 2.
                  advance:
                    type: integer
                    minimum: 0
                    maximum: 1000000000
                    description: How many of them go on. By default, half.
                  groups:
                    type: integer
                    minimum: 0
                    maximum: 1000000000
                    description: How many groups.
                  group_size:
                    type: integer
                    minimum: 0
                    maximum: 1000000000
                    description: The largest group. By default 4, but fewer than 8 entrants play as one group.
                  legs:
                    type: integer
                    minimum: 0
                    maximum: 1000000000
                    description: How often each pair meets; 2 for a double round robin.
                  deal:
                    type: string
                    enum:
                      - snake
                      - straight
                    description: How seeds are dealt into groups. By default, snake.
                  best_of:
                    type: integer
                    minimum: 1
                    maximum: 15
                    description: Makes every match a series of at most so many games.
                  points:
                    type: object
                    properties:
                      win:
                        type: number
                        minimum: -1000000000000
                        maximum: 1000000000000
                      draw:
                        type: number
                        minimum: -1000000000000
                        maximum: 1000000000000
                      loss:
                        type: number
                        minimum: -1000000000000
                        maximum: 1000000000000
                    required:
                      - win
                      - draw
                      - loss
                    additionalProperties: false
                    description: Orders the table by points instead of by matches won.
                  tie_breaks:
                    maxItems: 23
                    type: array
                    items:
                      type: string
                      enum:
                        - wins
                        - points
                        - head_to_head
                        - match_share
                        - fewest_forfeits
                        - fewest_defaults
                        - fewest_walkovers
                        - fewest_retirements
                        - set_share
                        - game_share
                        - score_share
                        - tied_match_share
                        - tied_set_share
                        - tied_game_share
                        - tied_score_share
                        - set_difference
                        - game_difference
                        - score_difference
                        - score_for
                        - buchholz
                        - sonneborn_berger
                        - seed
                        - lot
                    description: Tried in order on entrants who are level.
                  random_seed:
                    anyOf:
                      - type: integer
                        minimum: -9007199254740991
                        maximum: 9007199254740991
                      - type: string
                        minLength: 1
                        maxLength: 300
                    description: "Fixes everything drawn by lot: seeding, league plans and the lot tie-break."
                  seeding:
                    $ref: "#/components/schemas/Seeding"
                  rounds:
                    type: integer
                    minimum: 1
                    maximum: 1000
                    description: How many rounds there will be. The stage is unfinished until then.
                  rating_step:
                    type: number
                    minimum: 0
                    maximum: 1000000
                    description: Added to a rating for each win, and taken off for each loss.
                  match_format:
                    anyOf:
                      - type: string
                        maxLength: 80
                        description: A scoring format code.
                        example: SET3-S:6/TB7
                      - type: "null"
                  point_cap:
                    anyOf:
                      - type: integer
                        minimum: 0
                        maximum: 999
                        description: Whoever reaches it wins a set of plain points. By default 30 in sets to 21; 0 for none.
                      - type: "null"
                  serve_rule:
                    anyOf:
                      - type: string
                        enum:
                          - tennis
                          - table-tennis
                          - rally-winner
                          - side-out
                          - side-out-doubles
                          - none
                        description: By default, that of the sport which the format suggests.
                      - type: "null"
                  tie_format:
                    anyOf:
                      - anyOf:
                          - type: string
                            enum:
                              - college
                              - duo
                              - laver-cup
                          - $ref: "#/components/schemas/TieFormat"
                        description: Makes a match a team tie of singles and doubles sub-matches.
                      - type: "null"
                  rulings:
                    type: object
                    properties:
                      tie_order:
                        type: array
                        items:
                          type: string
                          pattern: ^[0-9a-f]{24}$
                      rebuys:
                        type: object
                        propertyNames:
                          type: string
                          pattern: ^[0-9a-f]{24}$
                        additionalProperties:
                          type: boolean
                    additionalProperties: false
                  lines:
                    type: array
                    items:
                      anyOf:
                        - type: integer
                          minimum: 0
                          maximum: 1000000000
                        - type: "null"
                  flight:
                    type: integer
                    minimum: 0
                    maximum: 1000000000
                  edition:
                    type: object
                    properties:
                      regions:
                        minItems: 1
                        maxItems: 64
                        type: array
                        items:
                          type: object
                          properties:
                            id:
                              type: string
                              pattern: ^[A-WYZ]{1,8}$
                            name:
                              type: string
                              minLength: 1
                              maxLength: 300
                            fullname:
                              type: string
                              minLength: 1
                              maxLength: 300
                          required:
                            - id
                            - name
                            - fullname
                          additionalProperties: false
                      order:
                        maxItems: 4096
                        type: array
                        items:
                          type: integer
                          minimum: 1
                          maximum: 9007199254740991
                      final:
                        type: object
                        properties:
                          id:
                            type: string
                            pattern: ^[A-WYZ]{1,8}$
                          name:
                            type: string
                            minLength: 1
                            maxLength: 300
                          fullname:
                            type: string
                            minLength: 1
                            maxLength: 300
                          championship_name:
                            anyOf:
                              - type: string
                                minLength: 1
                                maxLength: 300
                              - type: "null"
                        required:
                          - id
                          - name
                          - fullname
                          - championship_name
                        additionalProperties: false
                      endings:
                        maxItems: 9
                        type: array
                        items:
                          type: string
                          minLength: 1
                          maxLength: 300
                      scoring:
                        type: object
                        propertyNames:
                          type: string
                        additionalProperties:
                          $ref: "#/components/schemas/PickPoints"
                      locks:
                        anyOf:
                          - type: string
                            format: date-time
                            example: 2030-06-01T10:00:00+01:00
                          - type: "null"
                      complete:
                        anyOf:
                          - type: string
                            format: date-time
                            example: 2030-06-01T10:00:00+01:00
                          - type: "null"
                    required:
                      - regions
                      - order
                      - final
                      - endings
                      - scoring
                      - locks
                      - complete
                    additionalProperties: false
                additionalProperties: false
            required:
              - id
              - position
              - slug
              - name
              - division
              - format
              - intake
              - size
              - options
            additionalProperties: false
        matches:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              position:
                type: integer
                minimum: 0
                maximum: 1000000000
              stage_id:
                anyOf:
                  - type: string
                    pattern: ^[0-9a-f]{24}$
                  - type: "null"
              parent_id:
                anyOf:
                  - type: string
                    pattern: ^[0-9a-f]{24}$
                  - type: "null"
              kind:
                type: string
                enum:
                  - regular
                  - tiebreaker
                  - stray
              key:
                type: string
                minLength: 1
                maxLength: 300
              round:
                type: integer
                minimum: 1
                maximum: 1000000000
              bracket:
                anyOf:
                  - type: string
                    minLength: 1
                    maxLength: 300
                  - type: "null"
              name:
                anyOf:
                  - type: string
                    minLength: 1
                    maxLength: 300
                  - type: "null"
              slots:
                maxItems: 64
                type: array
                items:
                  oneOf:
                    - type: object
                      properties:
                        kind:
                          type: string
                          const: entry
                        entry:
                          type: string
                      required:
                        - kind
                        - entry
                      additionalProperties: false
                    - type: object
                      properties:
                        kind:
                          type: string
                          const: seed
                        seed:
                          type: integer
                          minimum: 1
                          maximum: 9007199254740991
                      required:
                        - kind
                        - seed
                      additionalProperties: false
                    - type: object
                      properties:
                        kind:
                          type: string
                          const: place
                        match:
                          type: string
                        place:
                          type: integer
                          minimum: 1
                          maximum: 9007199254740991
                        if:
                          type: object
                          properties:
                            max_losses:
                              type: integer
                              minimum: 0
                              maximum: 9007199254740991
                            max_wins:
                              type: integer
                              minimum: 0
                              maximum: 9007199254740991
                              description: Byes and walkovers are not counted.
                            opted_in:
                              type: boolean
                              const: true
                          additionalProperties: false
                        standby:
                          description: Steps in for one who fails the condition, unless an earlier slot has called on them.
                          type: object
                          properties:
                            match:
                              type: string
                            place:
                              type: integer
                              minimum: 1
                              maximum: 9007199254740991
                          required:
                            - match
                            - place
                          additionalProperties: false
                      required:
                        - kind
                        - match
                        - place
                      additionalProperties: false
                    - type: object
                      properties:
                        kind:
                          type: string
                          enum:
                            - bye
                            - empty
                            - open
                      required:
                        - kind
                      additionalProperties: false
              sides:
                maxItems: 64
                type: array
                items:
                  type: string
                  minLength: 1
                  maxLength: 300
              time_slot:
                anyOf:
                  - type: integer
                    minimum: 0
                    maximum: 1000000000
                  - type: "null"
              arena:
                anyOf:
                  - type: string
                    minLength: 1
                    maxLength: 300
                  - type: "null"
              start_time:
                anyOf:
                  - type: string
                    format: date-time
                    example: 2030-06-01T10:00:00+01:00
                  - type: "null"
              gap_before:
                type: number
                minimum: 0
                maximum: 2678400
              worth:
                type: object
                properties:
                  weight:
                    description: Multiplies the points for each place.
                    type: number
                    minimum: 0
                    maximum: 1000000
                  points:
                    description: League points by place, first place first. Entrants who tie share the mean of their places.
                    maxItems: 64
                    type: array
                    items:
                      type: number
                      minimum: -1000000000000
                      maximum: 1000000000000
                  points_by_finish:
                    description: "Exact points for whole finishes, best first, with x for an entrant who is out: {'1,1,3,x': [5,5,1,0]}."
                    type: object
                    propertyNames:
                      type: string
                      pattern: ^(\d+|x)(,(\d+|x))*$
                    additionalProperties:
                      maxItems: 64
                      type: array
                      items:
                        type: number
                        minimum: -1000000000000
                        maximum: 1000000000000
                additionalProperties: false
              rules:
                type: object
                properties:
                  match_format:
                    type: string
                    maxLength: 80
                    description: A scoring format code.
                    example: SET3-S:6/TB7
                  point_cap:
                    type: integer
                    minimum: 0
                    maximum: 999
                    description: Whoever reaches it wins a set of plain points. By default 30 in sets to 21; 0 for none.
                  serve_rule:
                    type: string
                    enum:
                      - tennis
                      - table-tennis
                      - rally-winner
                      - side-out
                      - side-out-doubles
                      - none
                    description: By default, that of the sport which the format suggests.
                  tie_format:
                    anyOf:
                      - type: string
                        enum:
                          - college
                          - duo
                          - laver-cup
                      - $ref: "#/components/schemas/TieFormat"
                    description: Makes a match a team tie of singles and doubles sub-matches.
                additionalProperties: false
              sub_match:
                anyOf:
                  - type: object
                    properties:
                      collection:
                        type: string
                        minLength: 1
                        maxLength: 300
                      position:
                        type: integer
                        minimum: 1
                        maximum: 1000000000
                      order:
                        type: integer
                        minimum: 0
                        maximum: 1000000000
                      players:
                        type: object
                        propertyNames:
                          type: string
                          pattern: ^[0-9a-f]{24}$
                        additionalProperties:
                          maxItems: 2
                          type: array
                          items:
                            type: string
                            pattern: ^[0-9a-f]{24}$
                      order_of_finish:
                        anyOf:
                          - type: integer
                            minimum: 1
                            maximum: 64
                          - type: "null"
                    required:
                      - collection
                      - position
                      - order
                      - players
                      - order_of_finish
                    additionalProperties: false
                  - type: "null"
              attributes:
                type: object
                propertyNames:
                  type: string
                additionalProperties: {}
              created_at:
                type: string
                format: date-time
                pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
              updated_at:
                type: string
                format: date-time
                pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            required:
              - id
              - position
              - stage_id
              - parent_id
              - kind
              - key
              - round
              - bracket
              - name
              - slots
              - sides
              - time_slot
              - arena
              - start_time
              - gap_before
              - worth
              - rules
              - sub_match
              - attributes
              - created_at
              - updated_at
            additionalProperties: false
        results:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              outcome:
                type: string
                enum:
                  - completed
                  - retired
                  - defaulted
                  - walkover
                  - double_walkover
                  - double_default
                  - cancelled
                  - abandoned
                  - to_be_played
                  - in_progress
                  - suspended
                  - awaiting_result
              lines:
                maxItems: 64
                type: array
                items:
                  type: object
                  properties:
                    entry:
                      type: string
                    score:
                      anyOf:
                        - type: number
                          minimum: -1000000000000
                          maximum: 1000000000000
                        - type: "null"
                    disqualified:
                      type: boolean
                    absent:
                      type: boolean
                    league_points:
                      anyOf:
                        - type: number
                          minimum: -1000000000000
                          maximum: 1000000000000
                        - type: "null"
                    sets:
                      maxItems: 99
                      type: array
                      items:
                        type: number
                        minimum: -1000000000000
                        maximum: 1000000000000
                    rank:
                      type: integer
                      minimum: 1
                      maximum: 9007199254740991
                    concedes:
                      type: boolean
                      const: true
                  required:
                    - entry
                    - score
                    - disqualified
                    - absent
                    - league_points
                  additionalProperties: false
              side_scores:
                anyOf:
                  - type: object
                    propertyNames:
                      type: string
                      minLength: 1
                      maxLength: 300
                    additionalProperties:
                      type: number
                      minimum: -1000000000000
                      maximum: 1000000000000
                  - type: "null"
              winner:
                anyOf:
                  - type: string
                    pattern: ^[0-9a-f]{24}$
                  - type: "null"
              sheet:
                anyOf:
                  - type: object
                    propertyNames:
                      type: string
                    additionalProperties: {}
                  - type: "null"
              recorded_at:
                type: string
                format: date-time
                pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            required:
              - id
              - outcome
              - lines
              - side_scores
              - winner
              - sheet
              - recorded_at
            additionalProperties: false
        external_points:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              position:
                type: integer
                minimum: 0
                maximum: 1000000000
              entry:
                type: string
                pattern: ^[0-9a-f]{24}$
              label:
                type: string
                maxLength: 4000
              league_points:
                type: number
                minimum: -1000000000000
                maximum: 1000000000000
              game_points:
                type: number
                minimum: -1000000000000
                maximum: 1000000000000
            required:
              - id
              - position
              - entry
              - label
              - league_points
              - game_points
            additionalProperties: false
        awards:
          default: []
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                pattern: ^[0-9a-f]{24}$
              position:
                type: integer
                minimum: 0
                maximum: 1000000000
              name:
                type: string
                minLength: 1
                maxLength: 300
              entries:
                type: array
                items:
                  type: string
                  pattern: ^[0-9a-f]{24}$
            required:
              - id
              - position
              - name
              - entries
            additionalProperties: false
      required:
        - format
        - version
        - competition
        - teams
        - divisions
        - entries
        - arenas
        - corners
        - shepherds
        - locations
        - periods
        - delays
        - stages
        - matches
        - results
        - external_points
        - awards
      additionalProperties: false
    Record:
      type: object
      properties:
        id:
          type: string
          pattern: ^[0-9a-f]{24}$
        position:
          anyOf:
            - type: string
              pattern: ^[rb][123]$
            - type: "null"
        notes:
          anyOf:
            - type: string
              maxLength: 4000
            - type: "null"
        attributes:
          type: object
          propertyNames:
            type: string
          additionalProperties: {}
        created_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        updated_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        competition:
          type: string
          description: Its slug.
        match:
          type: string
          pattern: ^[0-9a-f]{24}$
        match_name:
          type: string
        entry:
          type: string
          description: The entry's code.
      required:
        - id
        - position
        - notes
        - attributes
        - created_at
        - updated_at
        - competition
        - match
        - match_name
        - entry
      additionalProperties: false
    Region:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        fullname:
          type: string
        same_side_as:
          description: The region whose winner its winner meets.
          type:
            - string
            - "null"
        teams:
          type: array
          items:
            type: object
            properties:
              code:
                type: string
              name:
                type: string
              emoji:
                type:
                  - string
                  - "null"
              seed:
                type: integer
                minimum: -9007199254740991
                maximum: 9007199254740991
              out:
                type: boolean
            required:
              - code
              - name
              - emoji
              - seed
              - out
            additionalProperties: false
          description: "From top to bottom. A line that nobody holds yet has the code # and its seed."
      required:
        - id
        - name
        - fullname
        - same_side_as
        - teams
      additionalProperties: false
    Result:
      type: object
      properties:
        scores:
          type: object
          propertyNames:
            type: string
            pattern: ^[\p{L}\p{N}_-]{1,32}$
          additionalProperties:
            type: number
            minimum: -1000000000000
            maximum: 1000000000000
          description: Game points by code, or by side in a match between alliances. The highest wins.
        winner:
          type: string
          pattern: ^[\p{L}\p{N}_-]{1,32}$
          description: Enough by itself, and settles a tie for first place.
        outcome:
          type: string
          enum:
            - completed
            - retired
            - defaulted
            - walkover
            - double_walkover
            - double_default
            - cancelled
            - abandoned
            - to_be_played
            - in_progress
            - suspended
            - awaiting_result
        sets:
          minItems: 1
          maxItems: 99
          type: array
          items:
            anyOf:
              - type: object
                propertyNames:
                  type: string
                  pattern: ^[\p{L}\p{N}_-]{1,32}$
                additionalProperties:
                  type: number
                  minimum: -1000000000000
                  maximum: 1000000000000
              - maxItems: 64
                type: array
                items:
                  type: number
                  minimum: -1000000000000
                  maximum: 1000000000000
          description: Games won in each set, by code or top slot first. Whoever wins most sets wins.
        order:
          maxItems: 64
          type: array
          items:
            type: string
            pattern: ^[\p{L}\p{N}_-]{1,32}$
          description: The whole finishing order, which settles ties in a match of more than two.
        disqualified:
          maxItems: 64
          type: array
          items:
            type: string
            pattern: ^[\p{L}\p{N}_-]{1,32}$
        absent:
          maxItems: 64
          type: array
          items:
            type: string
            pattern: ^[\p{L}\p{N}_-]{1,32}$
        loser_concedes:
          type: boolean
          description: The loser also gives up any match that they drop into.
        league_points:
          type: object
          propertyNames:
            type: string
            pattern: ^[\p{L}\p{N}_-]{1,32}$
          additionalProperties:
            type: number
            minimum: -1000000000000
            maximum: 1000000000000
          description: Replaces the points that these entries' places would earn.
        sheet:
          type: object
          propertyNames:
            type: string
          additionalProperties: {}
          description: The raw observations behind the scores, kept for the record.
        recorded_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
      required:
        - outcome
        - recorded_at
      additionalProperties: false
    Robot:
      type: object
      properties:
        id:
          type: string
          pattern: ^[0-9a-f]{24}$
        team_id:
          type: string
          pattern: ^[0-9a-f]{24}$
        name:
          anyOf:
            - type: string
              maxLength: 4000
            - type: "null"
        attributes:
          type: object
          propertyNames:
            type: string
          additionalProperties: {}
        created_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        updated_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
      required:
        - id
        - team_id
        - name
        - attributes
        - created_at
        - updated_at
      additionalProperties: false
    Round:
      type: object
      properties:
        round:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        matches:
          type: array
          items:
            $ref: "#/components/schemas/Match"
        byes:
          type: array
          items:
            type: string
        rematches:
          type: array
          items:
            type: array
            items:
              type: string
          description: The pairs that met in an earlier round.
        teammates:
          description: In a level-based stage, the pairs that could not be kept apart.
          type: array
          items:
            type: array
            items:
              type: string
      required:
        - round
        - matches
        - byes
        - rematches
      additionalProperties: false
    ScoreSheet:
      type: object
      properties:
        name:
          type: string
          pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
        stage:
          anyOf:
            - type: string
              minLength: 1
              maxLength: 300
            - type: "null"
          description: The stage that uses it; if null, every match that has no other sheet.
        officials:
          type: integer
          minimum: 1
          maximum: 2
          description: With 2, nothing is recorded until two different officials agree.
        fields:
          minItems: 1
          maxItems: 40
          type: array
          items:
            $ref: "#/components/schemas/SheetField"
      required:
        - name
        - stage
        - officials
        - fields
      additionalProperties: false
    ScoutingBulkAnswer:
      type: array
      items:
        type: array
        prefixItems:
          - type: integer
            minimum: -9007199254740991
            maximum: 9007199254740991
          - type: string
        items: false
        minItems: 2
        maxItems: 2
      description: "For each object sent: its status, and its answer as JSON text."
    ScoutingCompetition:
      type: object
      properties:
        _id:
          type: string
          pattern: ^[0-9a-f]{24}$
        created_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        updated_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        name:
          type:
            - string
            - "null"
        location:
          type:
            - string
            - "null"
      required:
        - _id
        - created_at
        - updated_at
        - name
        - location
      additionalProperties: {}
    ScoutingError:
      type: object
      properties:
        context:
          anyOf:
            - type: object
              properties:
                params:
                  anyOf:
                    - type: object
                      propertyNames:
                        type: string
                      additionalProperties:
                        type: string
                    - type: "null"
                post_data: {}
              required:
                - params
              additionalProperties: false
            - type: "null"
        errors:
          type: array
          items:
            type: string
      required:
        - context
        - errors
      additionalProperties: false
      description: The request was refused, and nothing has changed.
    ScoutingMatch:
      type: object
      properties:
        _id:
          type: string
          pattern: ^[0-9a-f]{24}$
        created_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        updated_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        number:
          anyOf:
            - anyOf:
                - type: string
                - $ref: "#/components/schemas/MatchNumber"
            - type: "null"
        competition_id:
          anyOf:
            - type: string
              pattern: ^[0-9a-f]{24}$
            - type: "null"
        red_score:
          type:
            - number
            - "null"
        blue_score:
          type:
            - number
            - "null"
      required:
        - _id
        - created_at
        - updated_at
        - number
        - competition_id
        - red_score
        - blue_score
      additionalProperties: {}
    ScoutingParticipation:
      type: object
      properties:
        _id:
          type: string
          pattern: ^[0-9a-f]{24}$
        created_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        updated_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        robot_id:
          anyOf:
            - type: string
              pattern: ^[0-9a-f]{24}$
            - type: "null"
        competition_id:
          anyOf:
            - type: string
              pattern: ^[0-9a-f]{24}$
            - type: "null"
      required:
        - _id
        - created_at
        - updated_at
        - robot_id
        - competition_id
      additionalProperties: {}
    ScoutingRecord:
      type: object
      properties:
        _id:
          type: string
          pattern: ^[0-9a-f]{24}$
        created_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        updated_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        position:
          anyOf:
            - anyOf:
                - type: string
                - $ref: "#/components/schemas/Position"
            - type: "null"
        match_id:
          anyOf:
            - type: string
              pattern: ^[0-9a-f]{24}$
            - type: "null"
        participation_id:
          anyOf:
            - type: string
              pattern: ^[0-9a-f]{24}$
            - type: "null"
        notes:
          type:
            - string
            - "null"
      required:
        - _id
        - created_at
        - updated_at
        - position
        - match_id
        - participation_id
        - notes
      additionalProperties: {}
    ScoutingRobot:
      type: object
      properties:
        _id:
          type: string
          pattern: ^[0-9a-f]{24}$
        created_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        updated_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        team_id:
          anyOf:
            - type: string
              pattern: ^[0-9a-f]{24}$
            - type: "null"
        name:
          type:
            - string
            - "null"
      required:
        - _id
        - created_at
        - updated_at
        - team_id
        - name
      additionalProperties: {}
    ScoutingTeam:
      type: object
      properties:
        _id:
          type: string
          pattern: ^[0-9a-f]{24}$
        created_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        updated_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        number:
          anyOf:
            - type: integer
              minimum: 1
              maximum: 9007199254740991
            - type: "null"
        name:
          type:
            - string
            - "null"
        location:
          type:
            - string
            - "null"
        logo_path:
          type:
            - string
            - "null"
      required:
        - _id
        - created_at
        - updated_at
        - number
        - name
        - location
        - logo_path
      additionalProperties: {}
    Seeding:
      type: object
      properties:
        by:
          type: string
          enum:
            - position
            - rating
            - lot
          description: How entrants are ranked. By default, as they are listed.
        rating:
          type: string
          maxLength: 200
          pattern: ^[^.[\]:]+(\.[^.[\]:]+)*$
          description: Where an entry's rating is. By default, attributes.rating.
        sort:
          type: string
          enum:
            - descending
            - ascending
          description: Ascending suits a ranking, in which 1 is best.
        order:
          type: string
          enum:
            - standard
            - tennis
            - tennis-cluster
          description: Which lines the seeds stand on.
        seeds:
          type: integer
          minimum: 0
          maximum: 1000000000
          description: How many keep their rank; the rest are drawn by lot.
        limit:
          type: boolean
          description: False lets seeds exceed the usual number for the size of the draw.
        placement:
          type: string
          enum:
            - automatic
            - seeds-only
            - manual
          description: The last two leave lines open to fill by hand.
        avoid:
          type: object
          properties:
            paths:
              maxItems: 8
              type: array
              items:
                anyOf:
                  - type: string
                    maxLength: 200
                    pattern: ^[^.[\]:]+(\.[^.[\]:]+)*$
                  - type: object
                    properties:
                      path:
                        type: string
                        maxLength: 200
                        pattern: ^[^.[\]:]+(\.[^.[\]:]+)*$
                      prefix:
                        type: integer
                        minimum: 1
                        maximum: 200
                    required:
                      - path
                      - prefix
                    additionalProperties: false
              description: Keeps apart those who share a value at one of these, or its first `prefix` characters.
            team:
              type: boolean
              description: Keeps apart the entries of one directory team, and the members of one.
            lists:
              maxItems: 256
              type: array
              items:
                maxItems: 4096
                type: array
                items:
                  type: string
                  pattern: ^[\p{L}\p{N}_-]{1,32}$
              description: Keeps apart those on one list of codes.
            rounds:
              type: integer
              minimum: 1
              maximum: 12
              description: For so many rounds. By default, for as long as possible.
          additionalProperties: false
      additionalProperties: false
    SeedingInput:
      type: object
      properties:
        by:
          type: string
          enum:
            - position
            - rating
            - lot
          description: How entrants are ranked. By default, as they are listed.
        rating:
          type: string
          maxLength: 200
          pattern: ^[^.[\]:]+(\.[^.[\]:]+)*$
          description: Where an entry's rating is. By default, attributes.rating.
        sort:
          type: string
          enum:
            - descending
            - ascending
          description: Ascending suits a ranking, in which 1 is best.
        order:
          type: string
          enum:
            - standard
            - tennis
            - tennis-cluster
          description: Which lines the seeds stand on.
        seeds:
          type: integer
          minimum: 0
          maximum: 1000000000
          description: How many keep their rank; the rest are drawn by lot.
        limit:
          type: boolean
          description: False lets seeds exceed the usual number for the size of the draw.
        placement:
          type: string
          enum:
            - automatic
            - seeds-only
            - manual
          description: The last two leave lines open to fill by hand.
        avoid:
          type: object
          properties:
            paths:
              maxItems: 8
              type: array
              items:
                anyOf:
                  - type: string
                    maxLength: 200
                    pattern: ^[^.[\]:]+(\.[^.[\]:]+)*$
                  - type: object
                    properties:
                      path:
                        type: string
                        maxLength: 200
                        pattern: ^[^.[\]:]+(\.[^.[\]:]+)*$
                      prefix:
                        type: integer
                        minimum: 1
                        maximum: 200
                    required:
                      - path
                      - prefix
                    additionalProperties: false
              description: Keeps apart those who share a value at one of these, or its first `prefix` characters.
            team:
              type: boolean
              description: Keeps apart the entries of one directory team, and the members of one.
            lists:
              maxItems: 256
              type: array
              items:
                maxItems: 4096
                type: array
                items:
                  type: string
                  pattern: ^[\p{L}\p{N}_-]{1,32}$
              description: Keeps apart those on one list of codes.
            rounds:
              type: integer
              minimum: 1
              maximum: 12
              description: For so many rounds. By default, for as long as possible.
          additionalProperties: false
      additionalProperties: false
    Session:
      type: object
      properties:
        name:
          type: string
        role:
          type: string
          enum:
            - anyone
            - scout
            - scorer
            - admin
        competition:
          type:
            - string
            - "null"
      required:
        - name
        - role
        - competition
      additionalProperties: false
    SheetField:
      type: object
      properties:
        key:
          type: string
          pattern: ^[a-z][a-z0-9_]{0,31}$
        label:
          type: string
          minLength: 1
          maxLength: 300
        kind:
          type: string
          enum:
            - counter
            - flag
        points:
          type: number
          minimum: -10000
          maximum: 10000
          description: For each one counted, or for a flag that is set.
        min:
          description: "For a counter: the least that a team who is there can have."
          type: integer
          minimum: 0
          maximum: 100000
        max:
          description: "For a counter: the most that one team can have."
          type: integer
          minimum: 0
          maximum: 100000
        match_max:
          description: The most for all teams together; for a flag, how many can have it.
          type: integer
          minimum: 0
          maximum: 100000
      required:
        - key
        - label
        - kind
        - points
      additionalProperties: false
    SheetFieldInput:
      type: object
      properties:
        key:
          type: string
          pattern: ^[a-z][a-z0-9_]{0,31}$
        label:
          type: string
          minLength: 1
          maxLength: 300
        kind:
          type: string
          enum:
            - counter
            - flag
        points:
          type: number
          minimum: -10000
          maximum: 10000
          description: For each one counted, or for a flag that is set.
        min:
          description: "For a counter: the least that a team who is there can have."
          type: integer
          minimum: 0
          maximum: 100000
        max:
          description: "For a counter: the most that one team can have."
          type: integer
          minimum: 0
          maximum: 100000
        match_max:
          description: The most for all teams together; for a flag, how many can have it.
          type: integer
          minimum: 0
          maximum: 100000
      required:
        - key
        - label
        - kind
        - points
      additionalProperties: false
    Shepherd:
      type: object
      properties:
        name:
          type: string
        colour:
          type:
            - string
            - "null"
        signal:
          type: number
        locations:
          type: array
          items:
            type: string
        get:
          type: string
          description: The path of this item.
      required:
        - name
        - colour
        - signal
        - locations
        - get
      additionalProperties: false
    Side:
      type: object
      properties:
        name:
          type: string
        teams:
          type: array
          items:
            type:
              - string
              - "null"
        score:
          type:
            - number
            - "null"
      required:
        - name
        - teams
        - score
      additionalProperties: false
    SlotInput:
      anyOf:
        - type: string
          pattern: ^[\p{L}\p{N}_-]{1,32}$
        - type: "null"
        - type: object
          properties:
            seed:
              type: integer
              minimum: 1
              maximum: 9007199254740991
          required:
            - seed
          additionalProperties: false
        - type: object
          properties:
            match:
              type: string
              minLength: 1
              maxLength: 300
              description: The key or id of an earlier match of the stage.
            place:
              type: integer
              minimum: 1
              maximum: 9007199254740991
          required:
            - match
            - place
          additionalProperties: false
        - type: object
          properties:
            kind:
              type: string
              enum:
                - bye
                - open
          required:
            - kind
          additionalProperties: false
      description: An entry's code, null for an empty corner, a seed, or a place in a match.
    Stage:
      type: object
      properties:
        id:
          type: string
          pattern: ^[0-9a-f]{24}$
        slug:
          type: string
          pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
        name:
          type: string
          minLength: 1
          maxLength: 300
        division:
          type: string
          pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
        format:
          type: string
          enum:
            - league
            - automatic
            - custom
            - round-robin
            - swiss
            - level-based
            - ad-hoc
            - single-elimination
            - double-elimination
            - triple-elimination
            - consolation
            - rebuy
            - last-chance
            - staggered
            - compass
            - rolling
        type:
          type: string
          enum:
            - league
            - knockout
        from:
          anyOf:
            - type: string
              pattern: ^[0-9a-f]{24}$
            - type: "null"
          description: The stage whose standings seed it.
        seeds:
          type: array
          items:
            type:
              - string
              - "null"
          description: Codes, best first; ??? until the stage before has finished.
        matches:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        played:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        finished:
          type: boolean
        bracket_names:
          type: array
          items:
            type: string
          description: Its brackets or groups, in the order they start.
        notice:
          description: What the organiser must do before it can be filled.
          type: string
        tie_order:
          type: array
          items:
            type: string
        rebuy_answers:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type: boolean
        tiebreaker:
          type: object
          properties:
            start_time:
              anyOf:
                - type: string
                  format: date-time
                  example: 2030-06-01T11:00:00+01:00
                - type: "null"
          required:
            - start_time
          additionalProperties: false
        flight:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        seeded:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
          description: How many of the seeds were ranked, not drawn by lot.
        clashes:
          type: array
          items:
            type: object
            properties:
              shared:
                type: string
              entries:
                type: array
                items:
                  type: string
            required:
              - shared
              - entries
            additionalProperties: false
          description: Entrants that seeding.avoid could not keep apart.
        figures:
          $ref: "#/components/schemas/LeagueFigures"
        advancement:
          type: string
          enum:
            - srcomp
            - standard
          description: "srcomp: ties go by league position and absent teams can go on. standard: a tie moves nobody."
        arity:
          type: integer
          minimum: 1
          maximum: 4096
          description: The most entrants that qualify.
        round_spacing:
          type: object
          properties:
            default:
              type: object
              properties:
                nominal:
                  type: number
                  minimum: 0
                  maximum: 2678400
                  description: The gap when all is on time.
                delay_flex:
                  default: 0
                  description: How much of it may be given up to recover a delay.
                  type: number
                  minimum: 0
                  maximum: 2678400
              required:
                - nominal
                - delay_flex
              additionalProperties: false
            overrides:
              default: {}
              description: Key k is the gap after round k; key -k is the gap with k rounds left, so -1 precedes the final.
              type: object
              propertyNames:
                type: string
                pattern: ^-?[1-9]\d*$
              additionalProperties:
                type: object
                properties:
                  nominal:
                    type: number
                    minimum: 0
                    maximum: 2678400
                    description: The gap when all is on time.
                  delay_flex:
                    default: 0
                    description: How much of it may be given up to recover a delay.
                    type: number
                    minimum: 0
                    maximum: 2678400
                required:
                  - nominal
                  - delay_flex
                additionalProperties: false
          required:
            - default
            - overrides
          additionalProperties: false
        single_arena:
          type: object
          properties:
            rounds:
              type: integer
              minimum: 0
              maximum: 1000000000
            arenas:
              maxItems: 64
              type: array
              items:
                type: string
                minLength: 1
                maxLength: 300
          required:
            - rounds
            - arenas
          additionalProperties: false
          description: Plays the last rounds in these arenas only.
        brackets:
          maxItems: 64
          type: array
          items:
            type: object
            properties:
              name:
                type: string
                minLength: 1
                maxLength: 300
              display_name:
                type: string
                minLength: 1
                maxLength: 300
            required:
              - name
              - display_name
            additionalProperties: false
        round_names:
          type: object
          propertyNames:
            type: string
            pattern: ^[1-9]\d*$
          additionalProperties:
            type: string
            minLength: 1
            maxLength: 300
          description: By round number, from 1.
        decides_title:
          type: boolean
          description: False for a side event, which the awards pass over.
        third_place:
          type: boolean
          description: The semi-final losers play for third.
        playoffs:
          $ref: "#/components/schemas/Playoffs"
        qualifiers:
          type: integer
          minimum: 0
          maximum: 1000000000
          description: Stops the knockout when so many are left.
        grand_final:
          type: string
          enum:
            - none
            - single
            - reset
          description: By default, reset.
        consolation:
          type: string
          enum:
            - first-round
            - first-match
            - feed-in
            - voluntary
          description: By default, first-round.
        feed_rounds:
          type: integer
          minimum: 0
          maximum: 1000000000
          description: In a feed-in consolation, the last main round whose losers join.
        rebuys:
          type: string
          enum:
            - automatic
            - on-request
          description: "automatic, the default: everybody eligible returns unless they decline. on-request: each is waited for."
        per_match:
          type: integer
          minimum: 0
          maximum: 1000000000
          description: How many play in a match. By default, 2.
        advance:
          type: integer
          minimum: 0
          maximum: 1000000000
          description: How many of them go on. By default, half.
        groups:
          type: integer
          minimum: 0
          maximum: 1000000000
          description: How many groups.
        group_size:
          type: integer
          minimum: 0
          maximum: 1000000000
          description: The largest group. By default 4, but fewer than 8 entrants play as one group.
        legs:
          type: integer
          minimum: 0
          maximum: 1000000000
          description: How often each pair meets; 2 for a double round robin.
        deal:
          type: string
          enum:
            - snake
            - straight
          description: How seeds are dealt into groups. By default, snake.
        best_of:
          type: integer
          minimum: 1
          maximum: 15
          description: Makes every match a series of at most so many games.
        points:
          type: object
          properties:
            win:
              type: number
              minimum: -1000000000000
              maximum: 1000000000000
            draw:
              type: number
              minimum: -1000000000000
              maximum: 1000000000000
            loss:
              type: number
              minimum: -1000000000000
              maximum: 1000000000000
          required:
            - win
            - draw
            - loss
          additionalProperties: false
          description: Orders the table by points instead of by matches won.
        tie_breaks:
          maxItems: 23
          type: array
          items:
            type: string
            enum:
              - wins
              - points
              - head_to_head
              - match_share
              - fewest_forfeits
              - fewest_defaults
              - fewest_walkovers
              - fewest_retirements
              - set_share
              - game_share
              - score_share
              - tied_match_share
              - tied_set_share
              - tied_game_share
              - tied_score_share
              - set_difference
              - game_difference
              - score_difference
              - score_for
              - buchholz
              - sonneborn_berger
              - seed
              - lot
          description: Tried in order on entrants who are level.
        random_seed:
          anyOf:
            - type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            - type: string
              minLength: 1
              maxLength: 300
          description: "Fixes everything drawn by lot: seeding, league plans and the lot tie-break."
        seeding:
          $ref: "#/components/schemas/Seeding"
        rounds:
          type: integer
          minimum: 1
          maximum: 1000
          description: How many rounds there will be. The stage is unfinished until then.
        rating_step:
          type: number
          minimum: 0
          maximum: 1000000
          description: Added to a rating for each win, and taken off for each loss.
        match_format:
          anyOf:
            - type: string
              maxLength: 80
              description: A scoring format code.
              example: SET3-S:6/TB7
            - type: "null"
        point_cap:
          anyOf:
            - type: integer
              minimum: 0
              maximum: 999
              description: Whoever reaches it wins a set of plain points. By default 30 in sets to 21; 0 for none.
            - type: "null"
        serve_rule:
          anyOf:
            - type: string
              enum:
                - tennis
                - table-tennis
                - rally-winner
                - side-out
                - side-out-doubles
                - none
              description: By default, that of the sport which the format suggests.
            - type: "null"
        tie_format:
          anyOf:
            - anyOf:
                - type: string
                  enum:
                    - college
                    - duo
                    - laver-cup
                - $ref: "#/components/schemas/TieFormat"
              description: Makes a match a team tie of singles and doubles sub-matches.
            - type: "null"
      required:
        - id
        - slug
        - name
        - division
        - format
        - type
        - from
        - seeds
        - matches
        - played
        - finished
        - bracket_names
      additionalProperties: false
    Standing:
      type: object
      properties:
        place:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
          description: Entrants who cannot be separated share one.
        code:
          type: string
        name:
          type: string
        out:
          description: "In a knockout: has no match left to play, and did not win."
          type: boolean
        played:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        league_points:
          type: number
        game_points:
          type: number
        group:
          type: string
        group_place:
          description: With several groups, `place` ranks the winners, then the runners-up, and so on.
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        won:
          type: number
        drawn:
          type: number
        lost:
          type: number
        points:
          type: number
        sets_won:
          type: number
        sets_lost:
          type: number
        games_won:
          type: number
        games_lost:
          type: number
        score_for:
          type: number
        score_against:
          type: number
        buchholz:
          type: number
        sonneborn_berger:
          type: number
        decided_by:
          description: The tie-break that parted it from those it was level with.
          anyOf:
            - type: string
              enum:
                - wins
                - points
                - head_to_head
                - match_share
                - fewest_forfeits
                - fewest_defaults
                - fewest_walkovers
                - fewest_retirements
                - set_share
                - game_share
                - score_share
                - tied_match_share
                - tied_set_share
                - tied_game_share
                - tied_score_share
                - set_difference
                - game_difference
                - score_difference
                - score_for
                - buchholz
                - sonneborn_berger
                - seed
                - lot
                - organiser
            - type: "null"
      required:
        - place
        - code
        - name
      additionalProperties: false
    Statistics:
      type: object
      properties:
        kind:
          type: string
          enum:
            - number
            - yes_no
          description: Yes counts as 1 and no as 0, so that the mean is a rate.
        count:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
          description: The matches that have a value. Several scouts' values for one match are averaged.
        mean:
          type: number
        median:
          type: number
        best:
          type: number
          description: The highest.
        worst:
          type: number
          description: The lowest.
        trend:
          description: The least-squares change from one match to the next; null for one match.
          type:
            - number
            - "null"
      required:
        - kind
        - count
        - mean
        - median
        - best
        - worst
        - trend
      additionalProperties: false
    SubMatch:
      type: object
      properties:
        collection:
          type: string
        type:
          type: string
          enum:
            - singles
            - doubles
        position:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        players:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type: array
            items:
              type: string
          description: The players' codes, by their team's.
        order_of_finish:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
      required:
        - collection
        - type
        - position
        - players
      additionalProperties: false
    Team:
      type: object
      properties:
        tla:
          type: string
          description: The entry's code.
        name:
          type: string
        get:
          type: string
        rookie:
          type: boolean
        league_pos:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        location:
          anyOf:
            - type: object
              properties:
                name:
                  type: string
                get:
                  type: string
              required:
                - name
                - get
              additionalProperties: false
            - type: "null"
        scores:
          type: object
          properties:
            league:
              type: number
            game:
              type: number
          required:
            - league
            - game
          additionalProperties: false
        image_url:
          type: string
      required:
        - tla
        - name
        - get
        - rookie
        - league_pos
        - location
        - scores
      additionalProperties: false
    TeamSummary:
      type: object
      properties:
        code:
          type: string
        name:
          type: string
        team_id:
          type: string
          pattern: ^[0-9a-f]{24}$
        records:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        matches:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
          description: How many matches the records cover.
        statistics:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            $ref: "#/components/schemas/Statistics"
          description: By attribute path, such as auto.goals.
      required:
        - code
        - name
        - team_id
        - records
        - matches
        - statistics
      additionalProperties: false
    TieFormat:
      type: object
      properties:
        collections:
          minItems: 1
          maxItems: 64
          type: array
          items:
            type: object
            properties:
              name:
                type: string
                minLength: 1
                maxLength: 60
                pattern: ^[^\p{Cc}\p{Cs}]*$
              type:
                type: string
                enum:
                  - singles
                  - doubles
              count:
                type: integer
                minimum: 1
                maximum: 64
              match_format:
                type: string
                maxLength: 80
                description: A scoring format code.
                example: SET3-S:6/TB7
              point_cap:
                type: integer
                minimum: 0
                maximum: 999
                description: Whoever reaches it wins a set of plain points. By default 30 in sets to 21; 0 for none.
              serve_rule:
                type: string
                enum:
                  - tennis
                  - table-tennis
                  - rally-winner
                  - side-out
                  - side-out-doubles
                  - none
                description: By default, that of the sport which the format suggests.
              gender:
                type: string
                enum:
                  - female
                  - male
                  - mixed
              category:
                description: An age code such as U18 is checked; anything else is a label.
                type: string
                minLength: 1
                maxLength: 60
                pattern: ^[^\p{Cc}\p{Cs}]*$
              group:
                description: Such as a day.
                type: string
                minLength: 1
                maxLength: 60
                pattern: ^[^\p{Cc}\p{Cs}]*$
              match_value:
                description: For each sub-match won. By default, 1.
                type: number
                minimum: 0
                maximum: 1000
              position_values:
                description: Or a value for each position.
                maxItems: 64
                type: array
                items:
                  type: number
                  minimum: 0
                  maximum: 1000
              set_value:
                description: Or for each set won.
                type: number
                minimum: 0
                maximum: 1000
              score_value:
                description: Or for each game or point scored.
                type: number
                minimum: 0
                maximum: 1000
              collection_value:
                description: Or once, for winning most of them.
                type: number
                minimum: 0
                maximum: 1000
            required:
              - name
              - type
              - count
            additionalProperties: false
          description: In playing order.
        groups:
          description: Groups that pay one value, in place of their collections', to the side that earns most in them.
          maxItems: 64
          type: array
          items:
            type: object
            properties:
              name:
                type: string
                minLength: 1
                maxLength: 60
                pattern: ^[^\p{Cc}\p{Cs}]*$
              value:
                type: number
                minimum: 0
                maximum: 1000
            required:
              - name
              - value
            additionalProperties: false
        goal:
          description: By default, more than half of the total; or aggregate, where sets or scores earn value.
          anyOf:
            - type: number
              exclusiveMinimum: 0
            - type: string
              const: aggregate
      required:
        - collections
      additionalProperties: false
    TieFormatInput:
      type: object
      properties:
        collections:
          minItems: 1
          maxItems: 64
          type: array
          items:
            type: object
            properties:
              name:
                type: string
                minLength: 1
                maxLength: 60
                pattern: ^[^\p{Cc}\p{Cs}]*$
              type:
                type: string
                enum:
                  - singles
                  - doubles
              count:
                type: integer
                minimum: 1
                maximum: 64
              match_format:
                type: string
                maxLength: 80
                description: A scoring format code.
                example: SET3-S:6/TB7
              point_cap:
                type: integer
                minimum: 0
                maximum: 999
                description: Whoever reaches it wins a set of plain points. By default 30 in sets to 21; 0 for none.
              serve_rule:
                type: string
                enum:
                  - tennis
                  - table-tennis
                  - rally-winner
                  - side-out
                  - side-out-doubles
                  - none
                description: By default, that of the sport which the format suggests.
              gender:
                type: string
                enum:
                  - female
                  - male
                  - mixed
              category:
                description: An age code such as U18 is checked; anything else is a label.
                type: string
                minLength: 1
                maxLength: 60
                pattern: ^[^\p{Cc}\p{Cs}]*$
              group:
                description: Such as a day.
                type: string
                minLength: 1
                maxLength: 60
                pattern: ^[^\p{Cc}\p{Cs}]*$
              match_value:
                description: For each sub-match won. By default, 1.
                type: number
                minimum: 0
                maximum: 1000
              position_values:
                description: Or a value for each position.
                maxItems: 64
                type: array
                items:
                  type: number
                  minimum: 0
                  maximum: 1000
              set_value:
                description: Or for each set won.
                type: number
                minimum: 0
                maximum: 1000
              score_value:
                description: Or for each game or point scored.
                type: number
                minimum: 0
                maximum: 1000
              collection_value:
                description: Or once, for winning most of them.
                type: number
                minimum: 0
                maximum: 1000
            required:
              - name
              - type
              - count
            additionalProperties: false
          description: In playing order.
        groups:
          description: Groups that pay one value, in place of their collections', to the side that earns most in them.
          maxItems: 64
          type: array
          items:
            type: object
            properties:
              name:
                type: string
                minLength: 1
                maxLength: 60
                pattern: ^[^\p{Cc}\p{Cs}]*$
              value:
                type: number
                minimum: 0
                maximum: 1000
            required:
              - name
              - value
            additionalProperties: false
        goal:
          description: By default, more than half of the total; or aggregate, where sets or scores earn value.
          anyOf:
            - type: number
              exclusiveMinimum: 0
            - type: string
              const: aggregate
      required:
        - collections
      additionalProperties: false
    Token:
      type: object
      properties:
        id:
          type: string
          pattern: ^[0-9a-f]{24}$
        name:
          type: string
        role:
          type: string
          enum:
            - scout
            - scorer
            - admin
        competition:
          type:
            - string
            - "null"
        created_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        revoked_at:
          anyOf:
            - type: string
              format: date-time
              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            - type: "null"
      required:
        - id
        - name
        - role
        - competition
        - created_at
        - revoked_at
      additionalProperties: false
    Topic:
      type: string
      enum:
        - competition
        - entries
        - venue
        - schedule
        - stages
        - matches
        - standings
        - awards
        - current
        - polls
        - pools
        - scouting
        - announcements
        - score_sheets
        - everything
    Voter:
      type: object
      properties:
        id:
          type: string
          pattern: ^\d{1,20}$
        name:
          type:
            - string
            - "null"
        avatar_url:
          type: string
      required:
        - id
        - name
        - avatar_url
      additionalProperties: false
    Webhook:
      type: object
      properties:
        id:
          type: string
          pattern: ^[0-9a-f]{24}$
        url:
          type: string
        topics:
          type: array
          items:
            type: string
        competition:
          type:
            - string
            - "null"
        paused:
          type: boolean
        cursor:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
          description: The id of the last event that has been dealt with.
        problem:
          description: Why the last attempt failed.
          type:
            - string
            - "null"
        created_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
      required:
        - id
        - url
        - topics
        - competition
        - paused
        - cursor
        - problem
        - created_at
      additionalProperties: false
paths:
  /openapi.json:
    get:
      operationId: get_openapi_json
      summary: Read this description of the API
      tags:
        - Server
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: server
      responses:
        "200":
          description: OpenAPI 3.1.
          content:
            application/json:
              schema:
                description: OpenAPI 3.1.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /health:
    get:
      operationId: get_health
      summary: Check that the server and its database answer
      tags:
        - Server
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  status:
                    type: string
                    enum:
                      - ok
                  version:
                    type: string
                  database:
                    type: string
                    enum:
                      - sqlite
                      - postgresql
                required:
                  - status
                  - version
                  - database
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /metrics:
    get:
      operationId: get_metrics
      summary: Read this server's figures, for Prometheus
      tags:
        - Server
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: server
      responses:
        "200":
          description: Prometheus's text format.
          content:
            text/plain:
              schema:
                type: string
                description: Prometheus's text format.
        4XX:
          description: Default Response
          content:
            text/plain:
              schema:
                $ref: "#/components/schemas/Error"
  /competitions:
    get:
      operationId: get_competitions
      summary: List the competitions
      tags:
        - Competitions
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  competitions:
                    type: array
                    items:
                      $ref: "#/components/schemas/Listing"
                required:
                  - competitions
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    post:
      operationId: post_competitions
      summary: Create a competition
      tags:
        - Competitions
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                slug:
                  type: string
                  pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
                name:
                  type: string
                  minLength: 1
                  maxLength: 300
                timezone:
                  type: string
                  maxLength: 64
                attributes:
                  type: object
                  propertyNames:
                    type: string
                  additionalProperties: {}
                default:
                  description: Also serves it at / and /comp-api.
                  type: boolean
                  enum:
                    - true
              required:
                - slug
                - name
              additionalProperties: false
              example:
                slug: spring-cup
                name: Spring Cup
                timezone: Europe/London
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: server
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Competition"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /competitions/{slug}:
    get:
      operationId: get_competitions_by_slug
      summary: Read a competition
      tags:
        - Competitions
      parameters:
        - schema:
            type: string
          in: path
          name: slug
          required: true
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Competition"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    patch:
      operationId: patch_competitions_by_slug
      summary: Change a competition, or make it the default
      tags:
        - Competitions
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                slug:
                  type: string
                  pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
                name:
                  type: string
                  minLength: 1
                  maxLength: 300
                timezone:
                  type: string
                  maxLength: 64
                attributes:
                  type: object
                  propertyNames:
                    type: string
                  additionalProperties: {}
                default:
                  description: Also serves it at / and /comp-api.
                  type: boolean
                  enum:
                    - true
              additionalProperties: false
              example:
                default: true
      parameters:
        - schema:
            type: string
          in: path
          name: slug
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Competition"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    delete:
      operationId: delete_competitions_by_slug
      summary: Delete a competition, after a backup
      tags:
        - Competitions
      parameters:
        - schema:
            type: string
          in: path
          name: slug
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /:
    get:
      operationId: get_index
      summary: List SRComp's routes
      tags:
        - Competitions
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: The path of each of SRComp's routes.
          content:
            application/json:
              schema:
                type: object
                propertyNames:
                  type: string
                  enum:
                    - arenas
                    - config
                    - corners
                    - current
                    - knockout
                    - locations
                    - matches
                    - periods
                    - state
                    - teams
                additionalProperties:
                  type: string
                required:
                  - arenas
                  - config
                  - corners
                  - current
                  - knockout
                  - locations
                  - matches
                  - periods
                  - state
                  - teams
                description: The path of each of SRComp's routes.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /state:
    get:
      operationId: get_state
      summary: Read a value that changes with every write
      tags:
        - Competitions
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  state:
                    type: string
                    description: "40 hex digits: the commit after an import, and new with every write."
                  revision:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                required:
                  - state
                  - revision
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /validation:
    get:
      operationId: get_validation
      summary: List what an organiser should look at
      tags:
        - Competitions
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  errors:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                  warnings:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                  problems:
                    type: array
                    items:
                      $ref: "#/components/schemas/Problem"
                required:
                  - errors
                  - warnings
                  - problems
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /export:
    get:
      operationId: get_export
      summary: Export the whole competition
      tags:
        - Competitions
      parameters:
        - schema:
            type: string
            enum:
              - matchdesk
          in: query
          name: format
          required: false
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Export"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /divisions:
    get:
      operationId: get_divisions
      summary: List the divisions
      tags:
        - Entries
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  divisions:
                    type: array
                    items:
                      $ref: "#/components/schemas/Division"
                required:
                  - divisions
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    post:
      operationId: post_divisions
      summary: Add one division, or several
      tags:
        - Entries
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
                - type: object
                  properties:
                    name:
                      type: string
                      minLength: 1
                      maxLength: 300
                    slug:
                      type: string
                      pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
                    eligibility:
                      type: object
                      properties:
                        gender:
                          type: string
                          enum:
                            - female
                            - male
                            - mixed
                        age:
                          anyOf:
                            - type: string
                              maxLength: 20
                            - type: object
                              properties:
                                min:
                                  type: number
                                max:
                                  type: number
                              additionalProperties: false
                        first_day:
                          type: string
                          format: date
                          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))$
                          description: Ages must be in range from this day. By default, that of the first period.
                        last_day:
                          type: string
                          format: date
                          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))$
                          description: And until this one. By default, that of the last period.
                        rating:
                          type: object
                          properties:
                            min:
                              type: number
                            max:
                              type: number
                            path:
                              type: string
                              maxLength: 200
                              pattern: ^[^.[\]:]+(\.[^.[\]:]+)*$
                          additionalProperties: false
                      additionalProperties: false
                  required:
                    - name
                  additionalProperties: false
                  example:
                    name: Under 18
                    eligibility:
                      age: U18
                - maxItems: 1000
                  type: array
                  items:
                    type: object
                    properties:
                      name:
                        type: string
                        minLength: 1
                        maxLength: 300
                      slug:
                        type: string
                        pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
                      eligibility:
                        type: object
                        properties:
                          gender:
                            type: string
                            enum:
                              - female
                              - male
                              - mixed
                          age:
                            anyOf:
                              - type: string
                                maxLength: 20
                              - type: object
                                properties:
                                  min:
                                    type: number
                                  max:
                                    type: number
                                additionalProperties: false
                          first_day:
                            type: string
                            format: date
                            pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))$
                            description: Ages must be in range from this day. By default, that of the first period.
                          last_day:
                            type: string
                            format: date
                            pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))$
                            description: And until this one. By default, that of the last period.
                          rating:
                            type: object
                            properties:
                              min:
                                type: number
                              max:
                                type: number
                              path:
                                type: string
                                maxLength: 200
                                pattern: ^[^.[\]:]+(\.[^.[\]:]+)*$
                            additionalProperties: false
                        additionalProperties: false
                    required:
                      - name
                    additionalProperties: false
                    example:
                      name: Under 18
                      eligibility:
                        age: U18
              example:
                name: Under 18
                eligibility:
                  age: U18
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Division"
                  - type: object
                    properties:
                      divisions:
                        type: array
                        items:
                          $ref: "#/components/schemas/Division"
                    required:
                      - divisions
                    additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /divisions/{slug}:
    get:
      operationId: get_divisions_by_slug
      summary: Read one division
      tags:
        - Entries
      parameters:
        - schema:
            type: string
          in: path
          name: slug
          required: true
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Division"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    patch:
      operationId: patch_divisions_by_slug
      summary: Change one division
      tags:
        - Entries
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  type: string
                  minLength: 1
                  maxLength: 300
                slug:
                  type: string
                  pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
                eligibility:
                  type: object
                  properties:
                    gender:
                      type: string
                      enum:
                        - female
                        - male
                        - mixed
                    age:
                      anyOf:
                        - type: string
                          maxLength: 20
                        - type: object
                          properties:
                            min:
                              type: number
                            max:
                              type: number
                          additionalProperties: false
                    first_day:
                      type: string
                      format: date
                      pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))$
                      description: Ages must be in range from this day. By default, that of the first period.
                    last_day:
                      type: string
                      format: date
                      pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))$
                      description: And until this one. By default, that of the last period.
                    rating:
                      type: object
                      properties:
                        min:
                          type: number
                        max:
                          type: number
                        path:
                          type: string
                          maxLength: 200
                          pattern: ^[^.[\]:]+(\.[^.[\]:]+)*$
                      additionalProperties: false
                  additionalProperties: false
              additionalProperties: false
              example:
                name: Under 18
                eligibility:
                  age: U18
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: slug
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Division"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    delete:
      operationId: delete_divisions_by_slug
      summary: Delete one division
      tags:
        - Entries
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: slug
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /entries:
    get:
      operationId: get_entries
      summary: List the entries, in seed order
      tags:
        - Entries
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
        - schema:
            type: string
            maxLength: 64
          in: query
          name: division
          required: false
          description: A division's slug.
        - schema:
            type: string
            enum:
              - accepted
              - confirmed
              - organiser_acceptance
              - wildcard
              - qualifier
              - lucky_loser
              - special_exempt
              - junior_exempt
              - registered
              - alternate
              - feed_in
              - ungrouped
              - unpaired
              - member
              - withdrawn
          in: query
          name: status
          required: false
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  entries:
                    type: array
                    items:
                      $ref: "#/components/schemas/Entry"
                required:
                  - entries
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    post:
      operationId: post_entries
      summary: Enter one team or several, all or nothing
      tags:
        - Entries
      description: "As text/csv: a list of names, `name,emoji` lines, or a sheet with a header."
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
                - type: object
                  properties:
                    name:
                      type: string
                      minLength: 1
                      maxLength: 300
                    code:
                      type: string
                      pattern: ^[\p{L}\p{N}_-]{1,32}$
                      description: Unique in the competition; made from the name if not given.
                    team_id:
                      type: string
                      pattern: ^[0-9a-f]{24}$
                      description: A team of the directory; a new one is made if not given.
                    attributes:
                      type: object
                      propertyNames:
                        type: string
                      additionalProperties: {}
                    personal:
                      type: object
                      propertyNames:
                        type: string
                      additionalProperties: {}
                      description: Contacts, `birth_date` and the like, shown to admins only.
                    robot_id:
                      anyOf:
                        - type: string
                          pattern: ^[0-9a-f]{24}$
                        - type: "null"
                      description: One of its team's robots.
                    emoji:
                      anyOf:
                        - type: string
                          minLength: 1
                          maxLength: 32
                        - type: "null"
                      description: A Unicode emoji, or the id of a Discord server's emoji.
                    division:
                      type: string
                      pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
                      description: A division's slug; by default, the first.
                    status:
                      type: string
                      enum:
                        - accepted
                        - confirmed
                        - organiser_acceptance
                        - wildcard
                        - qualifier
                        - lucky_loser
                        - special_exempt
                        - junior_exempt
                        - registered
                        - alternate
                        - feed_in
                        - ungrouped
                        - unpaired
                        - withdrawn
                    members:
                      maxItems: 100
                      type: array
                      items:
                        anyOf:
                          - type: string
                            pattern: ^[\p{L}\p{N}_-]{1,32}$
                          - type: object
                            properties:
                              name:
                                type: string
                                minLength: 1
                                maxLength: 300
                              code:
                                type: string
                                pattern: ^[\p{L}\p{N}_-]{1,32}$
                                description: Unique in the competition; made from the name if not given.
                              team_id:
                                type: string
                                pattern: ^[0-9a-f]{24}$
                                description: A team of the directory; a new one is made if not given.
                              attributes:
                                type: object
                                propertyNames:
                                  type: string
                                additionalProperties: {}
                              personal:
                                type: object
                                propertyNames:
                                  type: string
                                additionalProperties: {}
                                description: Contacts, `birth_date` and the like, shown to admins only.
                            additionalProperties: false
                      description: "The people of a pair or team: codes, or new entries."
                    rookie:
                      type: boolean
                    dropped_out_after:
                      anyOf:
                        - type: integer
                          minimum: -1
                          maximum: 1000000000
                        - type: "null"
                      description: The number of the last match that the entry is there for.
                    waive_checks:
                      type: boolean
                      description: Lets it in whatever its division's limits on gender, age and rating.
                  additionalProperties: false
                  example:
                    name: Ashford School
                    code: ASH
                - maxItems: 10000
                  type: array
                  items:
                    type: object
                    properties:
                      name:
                        type: string
                        minLength: 1
                        maxLength: 300
                      code:
                        type: string
                        pattern: ^[\p{L}\p{N}_-]{1,32}$
                        description: Unique in the competition; made from the name if not given.
                      team_id:
                        type: string
                        pattern: ^[0-9a-f]{24}$
                        description: A team of the directory; a new one is made if not given.
                      attributes:
                        type: object
                        propertyNames:
                          type: string
                        additionalProperties: {}
                      personal:
                        type: object
                        propertyNames:
                          type: string
                        additionalProperties: {}
                        description: Contacts, `birth_date` and the like, shown to admins only.
                      robot_id:
                        anyOf:
                          - type: string
                            pattern: ^[0-9a-f]{24}$
                          - type: "null"
                        description: One of its team's robots.
                      emoji:
                        anyOf:
                          - type: string
                            minLength: 1
                            maxLength: 32
                          - type: "null"
                        description: A Unicode emoji, or the id of a Discord server's emoji.
                      division:
                        type: string
                        pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
                        description: A division's slug; by default, the first.
                      status:
                        type: string
                        enum:
                          - accepted
                          - confirmed
                          - organiser_acceptance
                          - wildcard
                          - qualifier
                          - lucky_loser
                          - special_exempt
                          - junior_exempt
                          - registered
                          - alternate
                          - feed_in
                          - ungrouped
                          - unpaired
                          - withdrawn
                      members:
                        maxItems: 100
                        type: array
                        items:
                          anyOf:
                            - type: string
                              pattern: ^[\p{L}\p{N}_-]{1,32}$
                            - type: object
                              properties:
                                name:
                                  type: string
                                  minLength: 1
                                  maxLength: 300
                                code:
                                  type: string
                                  pattern: ^[\p{L}\p{N}_-]{1,32}$
                                  description: Unique in the competition; made from the name if not given.
                                team_id:
                                  type: string
                                  pattern: ^[0-9a-f]{24}$
                                  description: A team of the directory; a new one is made if not given.
                                attributes:
                                  type: object
                                  propertyNames:
                                    type: string
                                  additionalProperties: {}
                                personal:
                                  type: object
                                  propertyNames:
                                    type: string
                                  additionalProperties: {}
                                  description: Contacts, `birth_date` and the like, shown to admins only.
                              additionalProperties: false
                        description: "The people of a pair or team: codes, or new entries."
                      rookie:
                        type: boolean
                      dropped_out_after:
                        anyOf:
                          - type: integer
                            minimum: -1
                            maximum: 1000000000
                          - type: "null"
                        description: The number of the last match that the entry is there for.
                      waive_checks:
                        type: boolean
                        description: Lets it in whatever its division's limits on gender, age and rating.
                    additionalProperties: false
                    example:
                      name: Ashford School
                      code: ASH
                - type: string
                  format: binary
                  description: The file.
              example:
                - name: Ashford School
                  code: ASH
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
            maxLength: 64
          in: query
          name: division
          required: false
          description: A division's slug.
        - schema:
            type: string
            enum:
              - skip
          in: query
          name: duplicates
          required: false
          description: Passes over those already entered, with a notice for each.
        - schema:
            type: string
          in: query
          name: shuffle
          required: false
          description: Enters them in a random order.
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Entry"
                  - type: object
                    properties:
                      entries:
                        type: array
                        items:
                          $ref: "#/components/schemas/Entry"
                      notices:
                        type: array
                        items:
                          type: string
                    required:
                      - entries
                    additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /entries/{code}:
    get:
      operationId: get_entries_by_code
      summary: Read one entry
      tags:
        - Entries
      parameters:
        - schema:
            type: string
          in: path
          name: code
          required: true
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Entry"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    patch:
      operationId: patch_entries_by_code
      summary: Change, move or withdraw an entry
      tags:
        - Entries
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  type: string
                  minLength: 1
                  maxLength: 300
                code:
                  type: string
                  pattern: ^[\p{L}\p{N}_-]{1,32}$
                  description: Unique in the competition; made from the name if not given.
                team_id:
                  type: string
                  pattern: ^[0-9a-f]{24}$
                  description: A team of the directory; a new one is made if not given.
                attributes:
                  type: object
                  propertyNames:
                    type: string
                  additionalProperties: {}
                personal:
                  type: object
                  propertyNames:
                    type: string
                  additionalProperties: {}
                  description: Contacts, `birth_date` and the like, shown to admins only.
                robot_id:
                  anyOf:
                    - type: string
                      pattern: ^[0-9a-f]{24}$
                    - type: "null"
                  description: One of its team's robots.
                emoji:
                  anyOf:
                    - type: string
                      minLength: 1
                      maxLength: 32
                    - type: "null"
                  description: A Unicode emoji, or the id of a Discord server's emoji.
                division:
                  type: string
                  pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
                  description: A division's slug; by default, the first.
                status:
                  type: string
                  enum:
                    - accepted
                    - confirmed
                    - organiser_acceptance
                    - wildcard
                    - qualifier
                    - lucky_loser
                    - special_exempt
                    - junior_exempt
                    - registered
                    - alternate
                    - feed_in
                    - ungrouped
                    - unpaired
                    - withdrawn
                members:
                  maxItems: 100
                  type: array
                  items:
                    anyOf:
                      - type: string
                        pattern: ^[\p{L}\p{N}_-]{1,32}$
                      - type: object
                        properties:
                          name:
                            type: string
                            minLength: 1
                            maxLength: 300
                          code:
                            type: string
                            pattern: ^[\p{L}\p{N}_-]{1,32}$
                            description: Unique in the competition; made from the name if not given.
                          team_id:
                            type: string
                            pattern: ^[0-9a-f]{24}$
                            description: A team of the directory; a new one is made if not given.
                          attributes:
                            type: object
                            propertyNames:
                              type: string
                            additionalProperties: {}
                          personal:
                            type: object
                            propertyNames:
                              type: string
                            additionalProperties: {}
                            description: Contacts, `birth_date` and the like, shown to admins only.
                        additionalProperties: false
                  description: "The people of a pair or team: codes, or new entries."
                rookie:
                  type: boolean
                dropped_out_after:
                  anyOf:
                    - type: integer
                      minimum: -1
                      maximum: 1000000000
                    - type: "null"
                  description: The number of the last match that the entry is there for.
                waive_checks:
                  type: boolean
                  description: Lets it in whatever its division's limits on gender, age and rating.
                position:
                  description: Moves it among those of its division and status.
                  type: integer
                  minimum: 1
                  maximum: 10000
              additionalProperties: false
              example:
                status: withdrawn
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: code
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Entry"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    delete:
      operationId: delete_entries_by_code
      summary: Delete an entry that has not played, or dissolve a pair
      tags:
        - Entries
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: code
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /entries/order:
    put:
      operationId: put_entries_order
      summary: Reorder entries
      tags:
        - Entries
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                entries:
                  minItems: 1
                  maxItems: 10000
                  type: array
                  items:
                    type: string
                    pattern: ^[\p{L}\p{N}_-]{1,32}$
                  description: These share out the positions that they hold, in this order.
              required:
                - entries
              additionalProperties: false
              example:
                entries:
                  - BAY
                  - ASH
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /entries/promotions:
    post:
      operationId: post_entries_promotions
      summary: Promote alternates
      tags:
        - Entries
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                entries:
                  minItems: 1
                  maxItems: 10000
                  type: array
                  items:
                    type: string
                    pattern: ^[\p{L}\p{N}_-]{1,32}$
                  description: The alternates to accept. By default, the first in line.
                division:
                  type: string
                  pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
                replaces:
                  type: string
                  pattern: ^[\p{L}\p{N}_-]{1,32}$
                  description: An entry that withdraws, and whose place in the draw the alternate takes.
              additionalProperties: false
              example:
                replaces: ASH
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  entries:
                    type: array
                    items:
                      $ref: "#/components/schemas/Entry"
                required:
                  - entries
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /teams:
    get:
      operationId: get_teams
      summary: List the entries in SRComp's shape
      tags:
        - Entries
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  teams:
                    type: object
                    propertyNames:
                      type: string
                    additionalProperties:
                      $ref: "#/components/schemas/Team"
                required:
                  - teams
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /teams/{code}:
    get:
      operationId: get_teams_by_code
      summary: Read one entry in SRComp's shape
      tags:
        - Entries
      parameters:
        - schema:
            type: string
          in: path
          name: code
          required: true
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Team"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /arenas:
    get:
      operationId: get_arenas
      summary: List the arenas
      tags:
        - Venue
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  arenas:
                    type: object
                    propertyNames:
                      type: string
                    additionalProperties:
                      $ref: "#/components/schemas/Arena"
                required:
                  - arenas
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    post:
      operationId: post_arenas
      summary: Add one arena, or several
      tags:
        - Venue
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
                - type: object
                  properties:
                    name:
                      type: string
                      minLength: 1
                      maxLength: 300
                    display_name:
                      type: string
                      maxLength: 4000
                    colour:
                      anyOf:
                        - type: string
                          maxLength: 64
                          description: "A CSS colour. SRComp's screens tint best with #rrggbb."
                        - type: "null"
                  required:
                    - name
                  additionalProperties: false
                  example:
                    name: A
                    display_name: Main hall
                    colour: "#1f77b4"
                - maxItems: 1000
                  type: array
                  items:
                    type: object
                    properties:
                      name:
                        type: string
                        minLength: 1
                        maxLength: 300
                      display_name:
                        type: string
                        maxLength: 4000
                      colour:
                        anyOf:
                          - type: string
                            maxLength: 64
                            description: "A CSS colour. SRComp's screens tint best with #rrggbb."
                          - type: "null"
                    required:
                      - name
                    additionalProperties: false
                    example:
                      name: A
                      display_name: Main hall
                      colour: "#1f77b4"
              example:
                name: A
                display_name: Main hall
                colour: "#1f77b4"
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Arena"
                  - type: object
                    properties:
                      arenas:
                        type: object
                        propertyNames:
                          type: string
                        additionalProperties:
                          $ref: "#/components/schemas/Arena"
                    required:
                      - arenas
                    additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /arenas/{name}:
    get:
      operationId: get_arenas_by_name
      summary: Read one arena
      tags:
        - Venue
      parameters:
        - schema:
            type: string
          in: path
          name: name
          required: true
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Arena"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    patch:
      operationId: patch_arenas_by_name
      summary: Change one arena
      tags:
        - Venue
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  type: string
                  minLength: 1
                  maxLength: 300
                display_name:
                  type: string
                  maxLength: 4000
                colour:
                  anyOf:
                    - type: string
                      maxLength: 64
                      description: "A CSS colour. SRComp's screens tint best with #rrggbb."
                    - type: "null"
              additionalProperties: false
              example:
                name: A
                display_name: Main hall
                colour: "#1f77b4"
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: name
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Arena"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    delete:
      operationId: delete_arenas_by_name
      summary: Delete one arena
      tags:
        - Venue
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: name
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /corners:
    get:
      operationId: get_corners
      summary: List the corners
      tags:
        - Venue
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  corners:
                    type: object
                    propertyNames:
                      type: string
                    additionalProperties:
                      $ref: "#/components/schemas/Corner"
                required:
                  - corners
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    post:
      operationId: post_corners
      summary: Add one corner, or several
      tags:
        - Venue
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
                - type: object
                  properties:
                    number:
                      description: Corners count from 0; by default, the next.
                      type: integer
                      minimum: 0
                      maximum: 63
                    colour:
                      anyOf:
                        - type: string
                          maxLength: 64
                          description: "A CSS colour. SRComp's screens tint best with #rrggbb."
                        - type: "null"
                  additionalProperties: false
                  example:
                    colour: "#2ca02c"
                - maxItems: 1000
                  type: array
                  items:
                    type: object
                    properties:
                      number:
                        description: Corners count from 0; by default, the next.
                        type: integer
                        minimum: 0
                        maximum: 63
                      colour:
                        anyOf:
                          - type: string
                            maxLength: 64
                            description: "A CSS colour. SRComp's screens tint best with #rrggbb."
                          - type: "null"
                    additionalProperties: false
                    example:
                      colour: "#2ca02c"
              example:
                colour: "#2ca02c"
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Corner"
                  - type: object
                    properties:
                      corners:
                        type: object
                        propertyNames:
                          type: string
                        additionalProperties:
                          $ref: "#/components/schemas/Corner"
                    required:
                      - corners
                    additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /corners/{number}:
    get:
      operationId: get_corners_by_number
      summary: Read one corner
      tags:
        - Venue
      parameters:
        - schema:
            type: string
          in: path
          name: number
          required: true
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Corner"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    patch:
      operationId: patch_corners_by_number
      summary: Change one corner
      tags:
        - Venue
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                number:
                  description: Corners count from 0; by default, the next.
                  type: integer
                  minimum: 0
                  maximum: 63
                colour:
                  anyOf:
                    - type: string
                      maxLength: 64
                      description: "A CSS colour. SRComp's screens tint best with #rrggbb."
                    - type: "null"
              additionalProperties: false
              example:
                colour: "#2ca02c"
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: number
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Corner"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    delete:
      operationId: delete_corners_by_number
      summary: Delete one corner
      tags:
        - Venue
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: number
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /shepherds:
    get:
      operationId: get_shepherds
      summary: List the shepherds
      tags:
        - Venue
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  shepherds:
                    type: object
                    propertyNames:
                      type: string
                    additionalProperties:
                      $ref: "#/components/schemas/Shepherd"
                required:
                  - shepherds
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    post:
      operationId: post_shepherds
      summary: Add one shepherd, or several
      tags:
        - Venue
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
                - type: object
                  properties:
                    name:
                      type: string
                      minLength: 1
                      maxLength: 300
                    colour:
                      anyOf:
                        - type: string
                          maxLength: 64
                          description: "A CSS colour. SRComp's screens tint best with #rrggbb."
                        - type: "null"
                    signal:
                      description: Seconds before a match; by default, when teams are called.
                      type: number
                      minimum: -86400
                      maximum: 86400
                  required:
                    - name
                  additionalProperties: false
                  example:
                    name: North
                    colour: "#ff7f0e"
                    signal: 240
                - maxItems: 1000
                  type: array
                  items:
                    type: object
                    properties:
                      name:
                        type: string
                        minLength: 1
                        maxLength: 300
                      colour:
                        anyOf:
                          - type: string
                            maxLength: 64
                            description: "A CSS colour. SRComp's screens tint best with #rrggbb."
                          - type: "null"
                      signal:
                        description: Seconds before a match; by default, when teams are called.
                        type: number
                        minimum: -86400
                        maximum: 86400
                    required:
                      - name
                    additionalProperties: false
                    example:
                      name: North
                      colour: "#ff7f0e"
                      signal: 240
              example:
                name: North
                colour: "#ff7f0e"
                signal: 240
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Shepherd"
                  - type: object
                    properties:
                      shepherds:
                        type: object
                        propertyNames:
                          type: string
                        additionalProperties:
                          $ref: "#/components/schemas/Shepherd"
                    required:
                      - shepherds
                    additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /shepherds/{name}:
    get:
      operationId: get_shepherds_by_name
      summary: Read one shepherd
      tags:
        - Venue
      parameters:
        - schema:
            type: string
          in: path
          name: name
          required: true
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Shepherd"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    patch:
      operationId: patch_shepherds_by_name
      summary: Change one shepherd
      tags:
        - Venue
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  type: string
                  minLength: 1
                  maxLength: 300
                colour:
                  anyOf:
                    - type: string
                      maxLength: 64
                      description: "A CSS colour. SRComp's screens tint best with #rrggbb."
                    - type: "null"
                signal:
                  description: Seconds before a match; by default, when teams are called.
                  type: number
                  minimum: -86400
                  maximum: 86400
              additionalProperties: false
              example:
                name: North
                colour: "#ff7f0e"
                signal: 240
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: name
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Shepherd"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    delete:
      operationId: delete_shepherds_by_name
      summary: Delete one shepherd
      tags:
        - Venue
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: name
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /locations:
    get:
      operationId: get_locations
      summary: List the locations
      tags:
        - Venue
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  locations:
                    type: object
                    propertyNames:
                      type: string
                    additionalProperties:
                      $ref: "#/components/schemas/Location"
                required:
                  - locations
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    post:
      operationId: post_locations
      summary: Add one location, or several
      tags:
        - Venue
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
                - type: object
                  properties:
                    name:
                      type: string
                      minLength: 1
                      maxLength: 300
                    display_name:
                      type: string
                      maxLength: 4000
                    description:
                      type: string
                      maxLength: 4000
                    shepherd:
                      anyOf:
                        - type: string
                          minLength: 1
                          maxLength: 300
                        - type: "null"
                    teams:
                      description: They leave whichever location they were in.
                      maxItems: 10000
                      type: array
                      items:
                        type: string
                        pattern: ^[\p{L}\p{N}_-]{1,32}$
                  required:
                    - name
                  additionalProperties: false
                  example:
                    name: north-pits
                    display_name: North pits
                    shepherd: North
                    teams:
                      - ASH
                      - BAY
                - maxItems: 1000
                  type: array
                  items:
                    type: object
                    properties:
                      name:
                        type: string
                        minLength: 1
                        maxLength: 300
                      display_name:
                        type: string
                        maxLength: 4000
                      description:
                        type: string
                        maxLength: 4000
                      shepherd:
                        anyOf:
                          - type: string
                            minLength: 1
                            maxLength: 300
                          - type: "null"
                      teams:
                        description: They leave whichever location they were in.
                        maxItems: 10000
                        type: array
                        items:
                          type: string
                          pattern: ^[\p{L}\p{N}_-]{1,32}$
                    required:
                      - name
                    additionalProperties: false
                    example:
                      name: north-pits
                      display_name: North pits
                      shepherd: North
                      teams:
                        - ASH
                        - BAY
              example:
                name: north-pits
                display_name: North pits
                shepherd: North
                teams:
                  - ASH
                  - BAY
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Location"
                  - type: object
                    properties:
                      locations:
                        type: object
                        propertyNames:
                          type: string
                        additionalProperties:
                          $ref: "#/components/schemas/Location"
                    required:
                      - locations
                    additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /locations/{name}:
    get:
      operationId: get_locations_by_name
      summary: Read one location
      tags:
        - Venue
      parameters:
        - schema:
            type: string
          in: path
          name: name
          required: true
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Location"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    patch:
      operationId: patch_locations_by_name
      summary: Change one location
      tags:
        - Venue
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  type: string
                  minLength: 1
                  maxLength: 300
                display_name:
                  type: string
                  maxLength: 4000
                description:
                  type: string
                  maxLength: 4000
                shepherd:
                  anyOf:
                    - type: string
                      minLength: 1
                      maxLength: 300
                    - type: "null"
                teams:
                  description: They leave whichever location they were in.
                  maxItems: 10000
                  type: array
                  items:
                    type: string
                    pattern: ^[\p{L}\p{N}_-]{1,32}$
              additionalProperties: false
              example:
                name: north-pits
                display_name: North pits
                shepherd: North
                teams:
                  - ASH
                  - BAY
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: name
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Location"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    delete:
      operationId: delete_locations_by_name
      summary: Delete one location
      tags:
        - Venue
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: name
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /config:
    get:
      operationId: get_config
      summary: Read the slot lengths and staging times
      tags:
        - Schedule
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Config"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    patch:
      operationId: patch_config
      summary: Change the slot lengths or staging times
      tags:
        - Schedule
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                match_slots:
                  type: object
                  properties:
                    pre:
                      type: number
                      minimum: 0
                      maximum: 2678400
                    match:
                      type: number
                      minimum: 0
                      maximum: 2678400
                    post:
                      type: number
                      minimum: 0
                      maximum: 2678400
                  additionalProperties:
                    type: number
                    minimum: 0
                    maximum: 2678400
                staging:
                  type: object
                  properties:
                    opens:
                      type: number
                      minimum: -86400
                      maximum: 86400
                    closes:
                      type: number
                      minimum: -86400
                      maximum: 86400
                    signal_teams:
                      type: number
                      minimum: -86400
                      maximum: 86400
                  additionalProperties: false
              additionalProperties: false
              example:
                match_slots:
                  pre: 30
                  match: 150
                  post: 120
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Config"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /periods:
    get:
      operationId: get_periods
      summary: List the periods
      tags:
        - Schedule
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  periods:
                    type: array
                    items:
                      $ref: "#/components/schemas/Period"
                required:
                  - periods
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    post:
      operationId: post_periods
      summary: Add one period, or several
      tags:
        - Schedule
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
                - type: object
                  properties:
                    type:
                      description: Keeps it for that kind of stage. With none, stages share it in turn.
                      anyOf:
                        - type: string
                          enum:
                            - league
                            - knockout
                        - type: "null"
                    description:
                      type: string
                      maxLength: 4000
                    start_time:
                      type: string
                      format: date-time
                      example: 2030-06-01T10:00:00+01:00
                    end_time:
                      type: string
                      format: date-time
                      example: 2030-06-01T10:00:00+01:00
                      description: The last time at which a slot may be planned to start.
                    max_end_time:
                      description: The last time at which a delayed slot may start.
                      anyOf:
                        - type: string
                          format: date-time
                          example: 2030-06-01T10:00:00+01:00
                        - type: "null"
                  required:
                    - start_time
                    - end_time
                  additionalProperties: false
                  example:
                    type: league
                    description: Saturday morning
                    start_time: 2030-06-01T10:00:00+01:00
                    end_time: 2030-06-01T12:30:00+01:00
                - maxItems: 1000
                  type: array
                  items:
                    type: object
                    properties:
                      type:
                        description: Keeps it for that kind of stage. With none, stages share it in turn.
                        anyOf:
                          - type: string
                            enum:
                              - league
                              - knockout
                          - type: "null"
                      description:
                        type: string
                        maxLength: 4000
                      start_time:
                        type: string
                        format: date-time
                        example: 2030-06-01T10:00:00+01:00
                      end_time:
                        type: string
                        format: date-time
                        example: 2030-06-01T10:00:00+01:00
                        description: The last time at which a slot may be planned to start.
                      max_end_time:
                        description: The last time at which a delayed slot may start.
                        anyOf:
                          - type: string
                            format: date-time
                            example: 2030-06-01T10:00:00+01:00
                          - type: "null"
                    required:
                      - start_time
                      - end_time
                    additionalProperties: false
                    example:
                      type: league
                      description: Saturday morning
                      start_time: 2030-06-01T10:00:00+01:00
                      end_time: 2030-06-01T12:30:00+01:00
              example:
                type: league
                description: Saturday morning
                start_time: 2030-06-01T10:00:00+01:00
                end_time: 2030-06-01T12:30:00+01:00
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Period"
                  - type: object
                    properties:
                      periods:
                        type: array
                        items:
                          $ref: "#/components/schemas/Period"
                    required:
                      - periods
                    additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /periods/{id}:
    get:
      operationId: get_periods_by_id
      summary: Read one period
      tags:
        - Schedule
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Period"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    patch:
      operationId: patch_periods_by_id
      summary: Change one period
      tags:
        - Schedule
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                type:
                  description: Keeps it for that kind of stage. With none, stages share it in turn.
                  anyOf:
                    - type: string
                      enum:
                        - league
                        - knockout
                    - type: "null"
                description:
                  type: string
                  maxLength: 4000
                start_time:
                  type: string
                  format: date-time
                  example: 2030-06-01T10:00:00+01:00
                end_time:
                  type: string
                  format: date-time
                  example: 2030-06-01T10:00:00+01:00
                  description: The last time at which a slot may be planned to start.
                max_end_time:
                  description: The last time at which a delayed slot may start.
                  anyOf:
                    - type: string
                      format: date-time
                      example: 2030-06-01T10:00:00+01:00
                    - type: "null"
              additionalProperties: false
              example:
                type: league
                description: Saturday morning
                start_time: 2030-06-01T10:00:00+01:00
                end_time: 2030-06-01T12:30:00+01:00
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Period"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    delete:
      operationId: delete_periods_by_id
      summary: Delete one period
      tags:
        - Schedule
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /delays:
    get:
      operationId: get_delays
      summary: List the delays
      tags:
        - Schedule
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  delays:
                    type: array
                    items:
                      $ref: "#/components/schemas/Delay"
                required:
                  - delays
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    post:
      operationId: post_delays
      summary: Add one delay, or several
      tags:
        - Schedule
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
                - type: object
                  properties:
                    seconds:
                      type: number
                      minimum: -2678400
                      maximum: 2678400
                      description: Negative to make up time.
                    at:
                      description: Slots of the same period that start then or later move. `current` also moves the match under way.
                      anyOf:
                        - type: string
                          format: date-time
                          example: 2030-06-01T10:00:00+01:00
                        - type: string
                          enum:
                            - now
                            - current
                            - next
                    moves_fixed_times:
                      description: Whether matches with a start time of their own move too. By default, only for `current` and `next`.
                      type: boolean
                  required:
                    - seconds
                  additionalProperties: false
                  example:
                    seconds: 90
                    at: current
                - maxItems: 1000
                  type: array
                  items:
                    type: object
                    properties:
                      seconds:
                        type: number
                        minimum: -2678400
                        maximum: 2678400
                        description: Negative to make up time.
                      at:
                        description: Slots of the same period that start then or later move. `current` also moves the match under way.
                        anyOf:
                          - type: string
                            format: date-time
                            example: 2030-06-01T10:00:00+01:00
                          - type: string
                            enum:
                              - now
                              - current
                              - next
                      moves_fixed_times:
                        description: Whether matches with a start time of their own move too. By default, only for `current` and `next`.
                        type: boolean
                    required:
                      - seconds
                    additionalProperties: false
                    example:
                      seconds: 90
                      at: current
              example:
                seconds: 90
                at: current
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
      security:
        - token: []
        - session: []
      x-role: scorer
      x-scope: competition
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Delay"
                  - type: object
                    properties:
                      delays:
                        type: array
                        items:
                          $ref: "#/components/schemas/Delay"
                    required:
                      - delays
                    additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /delays/{id}:
    get:
      operationId: get_delays_by_id
      summary: Read one delay
      tags:
        - Schedule
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Delay"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    patch:
      operationId: patch_delays_by_id
      summary: Change one delay
      tags:
        - Schedule
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                seconds:
                  type: number
                  minimum: -2678400
                  maximum: 2678400
                  description: Negative to make up time.
                at:
                  description: Slots of the same period that start then or later move. `current` also moves the match under way.
                  anyOf:
                    - type: string
                      format: date-time
                      example: 2030-06-01T10:00:00+01:00
                    - type: string
                      enum:
                        - now
                        - current
                        - next
                moves_fixed_times:
                  description: Whether matches with a start time of their own move too. By default, only for `current` and `next`.
                  type: boolean
              additionalProperties: false
              example:
                seconds: 90
                at: current
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: scorer
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Delay"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    delete:
      operationId: delete_delays_by_id
      summary: Delete one delay
      tags:
        - Schedule
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: scorer
      x-scope: competition
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /current:
    get:
      operationId: get_current
      summary: Read what is happening now
      tags:
        - Schedule
      parameters:
        - schema:
            type: string
            format: date-time
            example: 2030-06-01T10:00:00+01:00
          in: query
          name: at
          required: false
          description: Previews the clock at this time. Send a + as %2B.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Current"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /events:
    get:
      operationId: get_events
      summary: Read what has changed, in pages or as a stream
      tags:
        - Live
      description: "With Accept: text/event-stream it stays open, and resumes from Last-Event-ID."
      parameters:
        - schema:
            type: string
            pattern: ^\d{1,9}(-[0-9a-f]{12})?$
            example: 42-9f3c1a7be05d
          in: query
          name: after
          required: false
          description: Without it, pages start at the first event and a stream starts from now.
        - schema:
            default: 200
            type: integer
            minimum: 1
            maximum: 1000
          in: query
          name: limit
          required: false
          description: The most revisions that a page covers.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Changes, oldest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  events:
                    type: array
                    items:
                      $ref: "#/components/schemas/Change"
                  cursor:
                    type: string
                    pattern: ^\d{1,9}(-[0-9a-f]{12})?$
                    example: 42-9f3c1a7be05d
                    description: The `after` of the next page.
                  more:
                    type: boolean
                required:
                  - events
                  - cursor
                  - more
                additionalProperties: false
            text/event-stream:
              schema:
                type: string
                description: Events named ready, change, tick, reset, ping and end.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /stream:
    get:
      operationId: get_stream
      summary: Follow SRComp's events
      tags:
        - Live
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Events named team, match, current-staging-matches, current-shepherding-matches, last-scored-match,
            knockouts, current-delay, tiebreaker and ping.
          content:
            text/event-stream:
              schema:
                type: string
                description: Events named team, match, current-staging-matches, current-shepherding-matches, last-scored-match,
                  knockouts, current-delay, tiebreaker and ping.
        4XX:
          description: Default Response
          content:
            text/event-stream:
              schema:
                $ref: "#/components/schemas/Error"
  /clock:
    get:
      operationId: get_clock
      summary: Read the schedule's clock, and whether this is a rehearsal
      tags:
        - Live
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Clock"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /announcements/current:
    get:
      operationId: get_announcements_current
      summary: List the announcements that are showing, most urgent first
      tags:
        - Live
      parameters:
        - schema:
            type: string
            enum:
              - arena
              - staging
              - shepherding
              - leaderboard
              - public
          in: query
          name: display
          required: false
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  announcements:
                    type: array
                    items:
                      $ref: "#/components/schemas/Announcement"
                required:
                  - announcements
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /announcements:
    get:
      operationId: get_announcements
      summary: List the announcements
      tags:
        - Live
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  announcements:
                    type: array
                    items:
                      $ref: "#/components/schemas/Announcement"
                required:
                  - announcements
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    post:
      operationId: post_announcements
      summary: Add one announcement, or several
      tags:
        - Live
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
                - type: object
                  properties:
                    text:
                      type: string
                      minLength: 1
                      maxLength: 500
                    level:
                      type: string
                      enum:
                        - info
                        - warning
                        - urgent
                    displays:
                      maxItems: 5
                      type: array
                      items:
                        type: string
                        enum:
                          - arena
                          - staging
                          - shepherding
                          - leaderboard
                          - public
                      description: Where it shows; if none are listed, everywhere.
                    until:
                      anyOf:
                        - type: string
                          format: date-time
                          example: 2030-06-01T10:00:00+01:00
                        - type: "null"
                      description: When it stops showing, on the schedule's clock.
                  required:
                    - text
                  additionalProperties: false
                  example:
                    text: Lunch is served in the foyer.
                    level: info
                - maxItems: 1000
                  type: array
                  items:
                    type: object
                    properties:
                      text:
                        type: string
                        minLength: 1
                        maxLength: 500
                      level:
                        type: string
                        enum:
                          - info
                          - warning
                          - urgent
                      displays:
                        maxItems: 5
                        type: array
                        items:
                          type: string
                          enum:
                            - arena
                            - staging
                            - shepherding
                            - leaderboard
                            - public
                        description: Where it shows; if none are listed, everywhere.
                      until:
                        anyOf:
                          - type: string
                            format: date-time
                            example: 2030-06-01T10:00:00+01:00
                          - type: "null"
                        description: When it stops showing, on the schedule's clock.
                    required:
                      - text
                    additionalProperties: false
                    example:
                      text: Lunch is served in the foyer.
                      level: info
              example:
                text: Lunch is served in the foyer.
                level: info
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
      security:
        - token: []
        - session: []
      x-role: scorer
      x-scope: competition
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Announcement"
                  - type: object
                    properties:
                      announcements:
                        type: array
                        items:
                          $ref: "#/components/schemas/Announcement"
                    required:
                      - announcements
                    additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /announcements/{id}:
    get:
      operationId: get_announcements_by_id
      summary: Read one announcement
      tags:
        - Live
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Announcement"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    patch:
      operationId: patch_announcements_by_id
      summary: Change one announcement
      tags:
        - Live
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                text:
                  type: string
                  minLength: 1
                  maxLength: 500
                level:
                  type: string
                  enum:
                    - info
                    - warning
                    - urgent
                displays:
                  maxItems: 5
                  type: array
                  items:
                    type: string
                    enum:
                      - arena
                      - staging
                      - shepherding
                      - leaderboard
                      - public
                  description: Where it shows; if none are listed, everywhere.
                until:
                  anyOf:
                    - type: string
                      format: date-time
                      example: 2030-06-01T10:00:00+01:00
                    - type: "null"
                  description: When it stops showing, on the schedule's clock.
              additionalProperties: false
              example:
                text: Lunch is served in the foyer.
                level: info
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: scorer
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Announcement"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    delete:
      operationId: delete_announcements_by_id
      summary: Delete one announcement
      tags:
        - Live
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: scorer
      x-scope: competition
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /stages:
    get:
      operationId: get_stages
      summary: List the stages
      tags:
        - Stages
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
        - schema:
            type: string
            maxLength: 64
          in: query
          name: division
          required: false
          description: A division's slug.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  stages:
                    type: array
                    items:
                      $ref: "#/components/schemas/Stage"
                required:
                  - stages
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    post:
      operationId: post_stages
      summary: Make a stage
      tags:
        - Stages
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  type: string
                  minLength: 1
                  maxLength: 300
                slug:
                  type: string
                  pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
                entries:
                  maxItems: 10000
                  type: array
                  items:
                    type: string
                    pattern: ^[\p{L}\p{N}_-]{1,32}$
                  description: Who plays, best seed first. With from, they are seeded ahead of the qualifiers.
                where:
                  anyOf:
                    - type: string
                      maxLength: 1000
                    - maxItems: 20
                      type: array
                      items:
                        type: string
                        maxLength: 1000
                  description: Or the accepted entries that pass these filters, each `path:value`.
                reserved:
                  type: integer
                  minimum: 0
                  maximum: 4096
                  description: Lines kept open for qualifiers whose stage does not exist yet.
                from:
                  type: string
                  minLength: 1
                  maxLength: 300
                  description: The id or slug of an earlier stage, whose standings seed this one.
                places:
                  minItems: 1
                  maxItems: 4096
                  type: array
                  items:
                    type: integer
                    minimum: 1
                    maximum: 1000000000
                  description: "The places of that stage that qualify: in each group, if it has groups."
                top:
                  type: integer
                  minimum: 0
                  maximum: 1000000000
                  description: Or its best so many overall, which after groups takes the best runners-up.
                allow_gaps:
                  type: boolean
                  description: Lets places skip one.
                hold_qualifiers:
                  type: boolean
                  description: Keeps their lines empty until PUT /stages/{stage}/qualifiers places them.
                advancement:
                  type: string
                  enum:
                    - srcomp
                    - standard
                  description: "srcomp: ties go by league position and absent teams can go on. standard: a tie moves nobody."
                arity:
                  type: integer
                  minimum: 1
                  maximum: 4096
                  description: The most entrants that qualify.
                round_spacing:
                  type: object
                  properties:
                    default:
                      type: object
                      properties:
                        nominal:
                          type: number
                          minimum: 0
                          maximum: 2678400
                          description: The gap when all is on time.
                        delay_flex:
                          default: 0
                          description: How much of it may be given up to recover a delay.
                          type: number
                          minimum: 0
                          maximum: 2678400
                      required:
                        - nominal
                      additionalProperties: false
                    overrides:
                      default: {}
                      description: Key k is the gap after round k; key -k is the gap with k rounds left, so -1 precedes the final.
                      type: object
                      propertyNames:
                        type: string
                        pattern: ^-?[1-9]\d*$
                      additionalProperties:
                        type: object
                        properties:
                          nominal:
                            type: number
                            minimum: 0
                            maximum: 2678400
                            description: The gap when all is on time.
                          delay_flex:
                            default: 0
                            description: How much of it may be given up to recover a delay.
                            type: number
                            minimum: 0
                            maximum: 2678400
                        required:
                          - nominal
                        additionalProperties: false
                  required:
                    - default
                  additionalProperties: false
                single_arena:
                  type: object
                  properties:
                    rounds:
                      type: integer
                      minimum: 0
                      maximum: 1000000000
                    arenas:
                      maxItems: 64
                      type: array
                      items:
                        type: string
                        minLength: 1
                        maxLength: 300
                  required:
                    - rounds
                    - arenas
                  additionalProperties: false
                  description: Plays the last rounds in these arenas only.
                brackets:
                  maxItems: 64
                  type: array
                  items:
                    type: object
                    properties:
                      name:
                        type: string
                        minLength: 1
                        maxLength: 300
                      display_name:
                        type: string
                        minLength: 1
                        maxLength: 300
                    required:
                      - name
                      - display_name
                    additionalProperties: false
                round_names:
                  type: object
                  propertyNames:
                    type: string
                    pattern: ^[1-9]\d*$
                  additionalProperties:
                    type: string
                    minLength: 1
                    maxLength: 300
                  description: By round number, from 1.
                decides_title:
                  type: boolean
                  description: False for a side event, which the awards pass over.
                third_place:
                  type: boolean
                  description: The semi-final losers play for third.
                playoffs:
                  $ref: "#/components/schemas/PlayoffsInput"
                qualifiers:
                  type: integer
                  minimum: 0
                  maximum: 1000000000
                  description: Stops the knockout when so many are left.
                grand_final:
                  type: string
                  enum:
                    - none
                    - single
                    - reset
                  description: By default, reset.
                consolation:
                  type: string
                  enum:
                    - first-round
                    - first-match
                    - feed-in
                    - voluntary
                  description: By default, first-round.
                feed_rounds:
                  type: integer
                  minimum: 0
                  maximum: 1000000000
                  description: In a feed-in consolation, the last main round whose losers join.
                rebuys:
                  type: string
                  enum:
                    - automatic
                    - on-request
                  description: "automatic, the default: everybody eligible returns unless they decline. on-request: each is waited for."
                per_match:
                  type: integer
                  minimum: 0
                  maximum: 1000000000
                  description: How many play in a match. By default, 2.
                advance:
                  type: integer
                  minimum: 0
                  maximum: 1000000000
                  description: How many of them go on. By default, half.
                groups:
                  type: integer
                  minimum: 0
                  maximum: 1000000000
                  description: How many groups.
                group_size:
                  type: integer
                  minimum: 0
                  maximum: 1000000000
                  description: The largest group. By default 4, but fewer than 8 entrants play as one group.
                legs:
                  type: integer
                  minimum: 0
                  maximum: 1000000000
                  description: How often each pair meets; 2 for a double round robin.
                deal:
                  type: string
                  enum:
                    - snake
                    - straight
                  description: How seeds are dealt into groups. By default, snake.
                best_of:
                  type: integer
                  minimum: 1
                  maximum: 15
                  description: Makes every match a series of at most so many games.
                points:
                  type: object
                  properties:
                    win:
                      type: number
                      minimum: -1000000000000
                      maximum: 1000000000000
                    draw:
                      type: number
                      minimum: -1000000000000
                      maximum: 1000000000000
                    loss:
                      type: number
                      minimum: -1000000000000
                      maximum: 1000000000000
                  required:
                    - win
                    - draw
                    - loss
                  additionalProperties: false
                  description: Orders the table by points instead of by matches won.
                tie_breaks:
                  maxItems: 23
                  type: array
                  items:
                    type: string
                    enum:
                      - wins
                      - points
                      - head_to_head
                      - match_share
                      - fewest_forfeits
                      - fewest_defaults
                      - fewest_walkovers
                      - fewest_retirements
                      - set_share
                      - game_share
                      - score_share
                      - tied_match_share
                      - tied_set_share
                      - tied_game_share
                      - tied_score_share
                      - set_difference
                      - game_difference
                      - score_difference
                      - score_for
                      - buchholz
                      - sonneborn_berger
                      - seed
                      - lot
                  description: Tried in order on entrants who are level.
                random_seed:
                  anyOf:
                    - type: integer
                      minimum: -9007199254740991
                      maximum: 9007199254740991
                    - type: string
                      minLength: 1
                      maxLength: 300
                  description: "Fixes everything drawn by lot: seeding, league plans and the lot tie-break."
                seeding:
                  $ref: "#/components/schemas/SeedingInput"
                rounds:
                  type: integer
                  minimum: 1
                  maximum: 1000
                  description: How many rounds there will be. The stage is unfinished until then.
                rating_step:
                  type: number
                  minimum: 0
                  maximum: 1000000
                  description: Added to a rating for each win, and taken off for each loss.
                match_format:
                  anyOf:
                    - type: string
                      maxLength: 80
                      description: A scoring format code.
                      example: SET3-S:6/TB7
                    - type: "null"
                point_cap:
                  anyOf:
                    - type: integer
                      minimum: 0
                      maximum: 999
                      description: Whoever reaches it wins a set of plain points. By default 30 in sets to 21; 0 for none.
                    - type: "null"
                serve_rule:
                  anyOf:
                    - type: string
                      enum:
                        - tennis
                        - table-tennis
                        - rally-winner
                        - side-out
                        - side-out-doubles
                        - none
                      description: By default, that of the sport which the format suggests.
                    - type: "null"
                tie_format:
                  anyOf:
                    - anyOf:
                        - type: string
                          enum:
                            - college
                            - duo
                            - laver-cup
                        - $ref: "#/components/schemas/TieFormatInput"
                      description: Makes a match a team tie of singles and doubles sub-matches.
                    - type: "null"
                format:
                  type: string
                  enum:
                    - league
                    - automatic
                    - custom
                    - round-robin
                    - swiss
                    - level-based
                    - ad-hoc
                    - single-elimination
                    - double-elimination
                    - triple-elimination
                    - consolation
                    - rebuy
                    - last-chance
                    - staggered
                    - compass
                    - rolling
                appearances:
                  type: integer
                  minimum: 1
                  maximum: 200
                  description: Matches for each entry. By default, as many as fit.
                rest:
                  type: integer
                  minimum: 0
                  maximum: 1000
                  description: The fewest slots that an entry sits out between its matches.
                slots:
                  type: integer
                  minimum: 1
                  maximum: 20000
                  description: The most time slots to use. By default, all that are free.
                plan:
                  type: string
                  maxLength: 1000000
                  description: "A ready-made plan: a slot to a line, corners split by |, # for comments."
                division:
                  description: By default, that of its feeder or its entries, or else the first.
                  type: string
                  pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
                before:
                  description: The id or slug of a stage to play it ahead of. By default it goes last.
                  type: string
                  minLength: 1
                  maxLength: 300
                matches:
                  description: For a league or a custom stage, in playing order.
                  maxItems: 50000
                  type: array
                  items:
                    type: object
                    properties:
                      teams:
                        maxItems: 64
                        type: array
                        items:
                          $ref: "#/components/schemas/SlotInput"
                        description: One for each corner.
                      key:
                        type: string
                        minLength: 1
                        maxLength: 300
                        description: Names it for later matches of the stage. By default, its position in the stage, from 1.
                      round:
                        type: integer
                        minimum: 1
                        maximum: 1000000000
                        description: From 1. By default, the round after the latest match that feeds it.
                      bracket:
                        anyOf:
                          - type: string
                            minLength: 1
                            maxLength: 300
                          - type: "null"
                      name:
                        anyOf:
                          - type: string
                            minLength: 1
                            maxLength: 300
                          - type: "null"
                      time_slot:
                        anyOf:
                          - type: integer
                            minimum: 0
                            maximum: 1000000000
                          - type: "null"
                        description: Neighbours with the same value start together, in different arenas.
                      arena:
                        anyOf:
                          - type: string
                            minLength: 1
                            maxLength: 300
                          - type: "null"
                        description: By default, one is dealt.
                      start_time:
                        anyOf:
                          - type: string
                            format: date-time
                            example: 2030-06-01T10:00:00+01:00
                          - type: "null"
                        description: Fixes its time, whatever the periods say.
                      gap_before:
                        type: number
                        minimum: 0
                        maximum: 2678400
                        description: Extra seconds before its slot.
                      weight:
                        anyOf:
                          - description: Multiplies the points for each place.
                            type: number
                            minimum: 0
                            maximum: 1000000
                          - type: "null"
                      points:
                        anyOf:
                          - description: League points by place, first place first. Entrants who tie share the mean of their places.
                            maxItems: 64
                            type: array
                            items:
                              type: number
                              minimum: -1000000000000
                              maximum: 1000000000000
                          - type: "null"
                      points_by_finish:
                        anyOf:
                          - description: "Exact points for whole finishes, best first, with x for an entrant who is out: {'1,1,3,x': [5,5,1,0]}."
                            type: object
                            propertyNames:
                              type: string
                              pattern: ^(\d+|x)(,(\d+|x))*$
                            additionalProperties:
                              maxItems: 64
                              type: array
                              items:
                                type: number
                                minimum: -1000000000000
                                maximum: 1000000000000
                          - type: "null"
                      match_format:
                        anyOf:
                          - type: string
                            maxLength: 80
                            description: A scoring format code.
                            example: SET3-S:6/TB7
                          - type: "null"
                      point_cap:
                        anyOf:
                          - type: integer
                            minimum: 0
                            maximum: 999
                            description: Whoever reaches it wins a set of plain points. By default 30 in sets to 21; 0 for none.
                          - type: "null"
                      serve_rule:
                        anyOf:
                          - type: string
                            enum:
                              - tennis
                              - table-tennis
                              - rally-winner
                              - side-out
                              - side-out-doubles
                              - none
                            description: By default, that of the sport which the format suggests.
                          - type: "null"
                      tie_format:
                        anyOf:
                          - anyOf:
                              - type: string
                                enum:
                                  - college
                                  - duo
                                  - laver-cup
                              - $ref: "#/components/schemas/TieFormatInput"
                            description: Makes a match a team tie of singles and doubles sub-matches.
                          - type: "null"
                      attributes:
                        type: object
                        propertyNames:
                          type: string
                        additionalProperties: {}
                    required:
                      - teams
                    additionalProperties: false
                    example:
                      teams:
                        - ASH
                        - BAY
                        - null
                        - CAM
              required:
                - format
              additionalProperties: false
              example:
                format: double-elimination
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Stage"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /stages/{stage}:
    get:
      operationId: get_stages_by_stage
      summary: Read one stage
      tags:
        - Stages
      parameters:
        - schema:
            type: string
          in: path
          name: stage
          required: true
          description: Its id or slug.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Stage"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    patch:
      operationId: patch_stages_by_stage
      summary: Change a stage
      tags:
        - Stages
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  type: string
                  minLength: 1
                  maxLength: 300
                slug:
                  type: string
                  pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
                entries:
                  maxItems: 10000
                  type: array
                  items:
                    type: string
                    pattern: ^[\p{L}\p{N}_-]{1,32}$
                  description: Who plays, best seed first. With from, they are seeded ahead of the qualifiers.
                where:
                  anyOf:
                    - type: string
                      maxLength: 1000
                    - maxItems: 20
                      type: array
                      items:
                        type: string
                        maxLength: 1000
                  description: Or the accepted entries that pass these filters, each `path:value`.
                reserved:
                  type: integer
                  minimum: 0
                  maximum: 4096
                  description: Lines kept open for qualifiers whose stage does not exist yet.
                from:
                  type: string
                  minLength: 1
                  maxLength: 300
                  description: The id or slug of an earlier stage, whose standings seed this one.
                places:
                  minItems: 1
                  maxItems: 4096
                  type: array
                  items:
                    type: integer
                    minimum: 1
                    maximum: 1000000000
                  description: "The places of that stage that qualify: in each group, if it has groups."
                top:
                  type: integer
                  minimum: 0
                  maximum: 1000000000
                  description: Or its best so many overall, which after groups takes the best runners-up.
                allow_gaps:
                  type: boolean
                  description: Lets places skip one.
                hold_qualifiers:
                  type: boolean
                  description: Keeps their lines empty until PUT /stages/{stage}/qualifiers places them.
                advancement:
                  type: string
                  enum:
                    - srcomp
                    - standard
                  description: "srcomp: ties go by league position and absent teams can go on. standard: a tie moves nobody."
                arity:
                  type: integer
                  minimum: 1
                  maximum: 4096
                  description: The most entrants that qualify.
                round_spacing:
                  type: object
                  properties:
                    default:
                      type: object
                      properties:
                        nominal:
                          type: number
                          minimum: 0
                          maximum: 2678400
                          description: The gap when all is on time.
                        delay_flex:
                          default: 0
                          description: How much of it may be given up to recover a delay.
                          type: number
                          minimum: 0
                          maximum: 2678400
                      required:
                        - nominal
                      additionalProperties: false
                    overrides:
                      default: {}
                      description: Key k is the gap after round k; key -k is the gap with k rounds left, so -1 precedes the final.
                      type: object
                      propertyNames:
                        type: string
                        pattern: ^-?[1-9]\d*$
                      additionalProperties:
                        type: object
                        properties:
                          nominal:
                            type: number
                            minimum: 0
                            maximum: 2678400
                            description: The gap when all is on time.
                          delay_flex:
                            default: 0
                            description: How much of it may be given up to recover a delay.
                            type: number
                            minimum: 0
                            maximum: 2678400
                        required:
                          - nominal
                        additionalProperties: false
                  required:
                    - default
                  additionalProperties: false
                single_arena:
                  type: object
                  properties:
                    rounds:
                      type: integer
                      minimum: 0
                      maximum: 1000000000
                    arenas:
                      maxItems: 64
                      type: array
                      items:
                        type: string
                        minLength: 1
                        maxLength: 300
                  required:
                    - rounds
                    - arenas
                  additionalProperties: false
                  description: Plays the last rounds in these arenas only.
                brackets:
                  maxItems: 64
                  type: array
                  items:
                    type: object
                    properties:
                      name:
                        type: string
                        minLength: 1
                        maxLength: 300
                      display_name:
                        type: string
                        minLength: 1
                        maxLength: 300
                    required:
                      - name
                      - display_name
                    additionalProperties: false
                round_names:
                  type: object
                  propertyNames:
                    type: string
                    pattern: ^[1-9]\d*$
                  additionalProperties:
                    type: string
                    minLength: 1
                    maxLength: 300
                  description: By round number, from 1.
                decides_title:
                  type: boolean
                  description: False for a side event, which the awards pass over.
                third_place:
                  type: boolean
                  description: The semi-final losers play for third.
                playoffs:
                  $ref: "#/components/schemas/PlayoffsInput"
                qualifiers:
                  type: integer
                  minimum: 0
                  maximum: 1000000000
                  description: Stops the knockout when so many are left.
                grand_final:
                  type: string
                  enum:
                    - none
                    - single
                    - reset
                  description: By default, reset.
                consolation:
                  type: string
                  enum:
                    - first-round
                    - first-match
                    - feed-in
                    - voluntary
                  description: By default, first-round.
                feed_rounds:
                  type: integer
                  minimum: 0
                  maximum: 1000000000
                  description: In a feed-in consolation, the last main round whose losers join.
                rebuys:
                  type: string
                  enum:
                    - automatic
                    - on-request
                  description: "automatic, the default: everybody eligible returns unless they decline. on-request: each is waited for."
                per_match:
                  type: integer
                  minimum: 0
                  maximum: 1000000000
                  description: How many play in a match. By default, 2.
                advance:
                  type: integer
                  minimum: 0
                  maximum: 1000000000
                  description: How many of them go on. By default, half.
                groups:
                  type: integer
                  minimum: 0
                  maximum: 1000000000
                  description: How many groups.
                group_size:
                  type: integer
                  minimum: 0
                  maximum: 1000000000
                  description: The largest group. By default 4, but fewer than 8 entrants play as one group.
                legs:
                  type: integer
                  minimum: 0
                  maximum: 1000000000
                  description: How often each pair meets; 2 for a double round robin.
                deal:
                  type: string
                  enum:
                    - snake
                    - straight
                  description: How seeds are dealt into groups. By default, snake.
                best_of:
                  type: integer
                  minimum: 1
                  maximum: 15
                  description: Makes every match a series of at most so many games.
                points:
                  type: object
                  properties:
                    win:
                      type: number
                      minimum: -1000000000000
                      maximum: 1000000000000
                    draw:
                      type: number
                      minimum: -1000000000000
                      maximum: 1000000000000
                    loss:
                      type: number
                      minimum: -1000000000000
                      maximum: 1000000000000
                  required:
                    - win
                    - draw
                    - loss
                  additionalProperties: false
                  description: Orders the table by points instead of by matches won.
                tie_breaks:
                  maxItems: 23
                  type: array
                  items:
                    type: string
                    enum:
                      - wins
                      - points
                      - head_to_head
                      - match_share
                      - fewest_forfeits
                      - fewest_defaults
                      - fewest_walkovers
                      - fewest_retirements
                      - set_share
                      - game_share
                      - score_share
                      - tied_match_share
                      - tied_set_share
                      - tied_game_share
                      - tied_score_share
                      - set_difference
                      - game_difference
                      - score_difference
                      - score_for
                      - buchholz
                      - sonneborn_berger
                      - seed
                      - lot
                  description: Tried in order on entrants who are level.
                random_seed:
                  anyOf:
                    - type: integer
                      minimum: -9007199254740991
                      maximum: 9007199254740991
                    - type: string
                      minLength: 1
                      maxLength: 300
                  description: "Fixes everything drawn by lot: seeding, league plans and the lot tie-break."
                seeding:
                  $ref: "#/components/schemas/SeedingInput"
                rounds:
                  type: integer
                  minimum: 1
                  maximum: 1000
                  description: How many rounds there will be. The stage is unfinished until then.
                rating_step:
                  type: number
                  minimum: 0
                  maximum: 1000000
                  description: Added to a rating for each win, and taken off for each loss.
                match_format:
                  anyOf:
                    - type: string
                      maxLength: 80
                      description: A scoring format code.
                      example: SET3-S:6/TB7
                    - type: "null"
                point_cap:
                  anyOf:
                    - type: integer
                      minimum: 0
                      maximum: 999
                      description: Whoever reaches it wins a set of plain points. By default 30 in sets to 21; 0 for none.
                    - type: "null"
                serve_rule:
                  anyOf:
                    - type: string
                      enum:
                        - tennis
                        - table-tennis
                        - rally-winner
                        - side-out
                        - side-out-doubles
                        - none
                      description: By default, that of the sport which the format suggests.
                    - type: "null"
                tie_format:
                  anyOf:
                    - anyOf:
                        - type: string
                          enum:
                            - college
                            - duo
                            - laver-cup
                        - $ref: "#/components/schemas/TieFormatInput"
                      description: Makes a match a team tie of singles and doubles sub-matches.
                    - type: "null"
              additionalProperties: false
              example:
                arity: 16
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: stage
          required: true
          description: Its id or slug.
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Stage"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    delete:
      operationId: delete_stages_by_stage
      summary: Delete a stage and its matches
      tags:
        - Stages
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: stage
          required: true
          description: Its id or slug.
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /stages/preview:
    post:
      operationId: post_stages_preview
      summary: Show a stage without making it
      tags:
        - Stages
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  type: string
                  minLength: 1
                  maxLength: 300
                slug:
                  type: string
                  pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
                entries:
                  maxItems: 10000
                  type: array
                  items:
                    type: string
                    pattern: ^[\p{L}\p{N}_-]{1,32}$
                  description: Who plays, best seed first. With from, they are seeded ahead of the qualifiers.
                where:
                  anyOf:
                    - type: string
                      maxLength: 1000
                    - maxItems: 20
                      type: array
                      items:
                        type: string
                        maxLength: 1000
                  description: Or the accepted entries that pass these filters, each `path:value`.
                reserved:
                  type: integer
                  minimum: 0
                  maximum: 4096
                  description: Lines kept open for qualifiers whose stage does not exist yet.
                from:
                  type: string
                  minLength: 1
                  maxLength: 300
                  description: The id or slug of an earlier stage, whose standings seed this one.
                places:
                  minItems: 1
                  maxItems: 4096
                  type: array
                  items:
                    type: integer
                    minimum: 1
                    maximum: 1000000000
                  description: "The places of that stage that qualify: in each group, if it has groups."
                top:
                  type: integer
                  minimum: 0
                  maximum: 1000000000
                  description: Or its best so many overall, which after groups takes the best runners-up.
                allow_gaps:
                  type: boolean
                  description: Lets places skip one.
                hold_qualifiers:
                  type: boolean
                  description: Keeps their lines empty until PUT /stages/{stage}/qualifiers places them.
                advancement:
                  type: string
                  enum:
                    - srcomp
                    - standard
                  description: "srcomp: ties go by league position and absent teams can go on. standard: a tie moves nobody."
                arity:
                  type: integer
                  minimum: 1
                  maximum: 4096
                  description: The most entrants that qualify.
                round_spacing:
                  type: object
                  properties:
                    default:
                      type: object
                      properties:
                        nominal:
                          type: number
                          minimum: 0
                          maximum: 2678400
                          description: The gap when all is on time.
                        delay_flex:
                          default: 0
                          description: How much of it may be given up to recover a delay.
                          type: number
                          minimum: 0
                          maximum: 2678400
                      required:
                        - nominal
                      additionalProperties: false
                    overrides:
                      default: {}
                      description: Key k is the gap after round k; key -k is the gap with k rounds left, so -1 precedes the final.
                      type: object
                      propertyNames:
                        type: string
                        pattern: ^-?[1-9]\d*$
                      additionalProperties:
                        type: object
                        properties:
                          nominal:
                            type: number
                            minimum: 0
                            maximum: 2678400
                            description: The gap when all is on time.
                          delay_flex:
                            default: 0
                            description: How much of it may be given up to recover a delay.
                            type: number
                            minimum: 0
                            maximum: 2678400
                        required:
                          - nominal
                        additionalProperties: false
                  required:
                    - default
                  additionalProperties: false
                single_arena:
                  type: object
                  properties:
                    rounds:
                      type: integer
                      minimum: 0
                      maximum: 1000000000
                    arenas:
                      maxItems: 64
                      type: array
                      items:
                        type: string
                        minLength: 1
                        maxLength: 300
                  required:
                    - rounds
                    - arenas
                  additionalProperties: false
                  description: Plays the last rounds in these arenas only.
                brackets:
                  maxItems: 64
                  type: array
                  items:
                    type: object
                    properties:
                      name:
                        type: string
                        minLength: 1
                        maxLength: 300
                      display_name:
                        type: string
                        minLength: 1
                        maxLength: 300
                    required:
                      - name
                      - display_name
                    additionalProperties: false
                round_names:
                  type: object
                  propertyNames:
                    type: string
                    pattern: ^[1-9]\d*$
                  additionalProperties:
                    type: string
                    minLength: 1
                    maxLength: 300
                  description: By round number, from 1.
                decides_title:
                  type: boolean
                  description: False for a side event, which the awards pass over.
                third_place:
                  type: boolean
                  description: The semi-final losers play for third.
                playoffs:
                  $ref: "#/components/schemas/PlayoffsInput"
                qualifiers:
                  type: integer
                  minimum: 0
                  maximum: 1000000000
                  description: Stops the knockout when so many are left.
                grand_final:
                  type: string
                  enum:
                    - none
                    - single
                    - reset
                  description: By default, reset.
                consolation:
                  type: string
                  enum:
                    - first-round
                    - first-match
                    - feed-in
                    - voluntary
                  description: By default, first-round.
                feed_rounds:
                  type: integer
                  minimum: 0
                  maximum: 1000000000
                  description: In a feed-in consolation, the last main round whose losers join.
                rebuys:
                  type: string
                  enum:
                    - automatic
                    - on-request
                  description: "automatic, the default: everybody eligible returns unless they decline. on-request: each is waited for."
                per_match:
                  type: integer
                  minimum: 0
                  maximum: 1000000000
                  description: How many play in a match. By default, 2.
                advance:
                  type: integer
                  minimum: 0
                  maximum: 1000000000
                  description: How many of them go on. By default, half.
                groups:
                  type: integer
                  minimum: 0
                  maximum: 1000000000
                  description: How many groups.
                group_size:
                  type: integer
                  minimum: 0
                  maximum: 1000000000
                  description: The largest group. By default 4, but fewer than 8 entrants play as one group.
                legs:
                  type: integer
                  minimum: 0
                  maximum: 1000000000
                  description: How often each pair meets; 2 for a double round robin.
                deal:
                  type: string
                  enum:
                    - snake
                    - straight
                  description: How seeds are dealt into groups. By default, snake.
                best_of:
                  type: integer
                  minimum: 1
                  maximum: 15
                  description: Makes every match a series of at most so many games.
                points:
                  type: object
                  properties:
                    win:
                      type: number
                      minimum: -1000000000000
                      maximum: 1000000000000
                    draw:
                      type: number
                      minimum: -1000000000000
                      maximum: 1000000000000
                    loss:
                      type: number
                      minimum: -1000000000000
                      maximum: 1000000000000
                  required:
                    - win
                    - draw
                    - loss
                  additionalProperties: false
                  description: Orders the table by points instead of by matches won.
                tie_breaks:
                  maxItems: 23
                  type: array
                  items:
                    type: string
                    enum:
                      - wins
                      - points
                      - head_to_head
                      - match_share
                      - fewest_forfeits
                      - fewest_defaults
                      - fewest_walkovers
                      - fewest_retirements
                      - set_share
                      - game_share
                      - score_share
                      - tied_match_share
                      - tied_set_share
                      - tied_game_share
                      - tied_score_share
                      - set_difference
                      - game_difference
                      - score_difference
                      - score_for
                      - buchholz
                      - sonneborn_berger
                      - seed
                      - lot
                  description: Tried in order on entrants who are level.
                random_seed:
                  anyOf:
                    - type: integer
                      minimum: -9007199254740991
                      maximum: 9007199254740991
                    - type: string
                      minLength: 1
                      maxLength: 300
                  description: "Fixes everything drawn by lot: seeding, league plans and the lot tie-break."
                seeding:
                  $ref: "#/components/schemas/SeedingInput"
                rounds:
                  type: integer
                  minimum: 1
                  maximum: 1000
                  description: How many rounds there will be. The stage is unfinished until then.
                rating_step:
                  type: number
                  minimum: 0
                  maximum: 1000000
                  description: Added to a rating for each win, and taken off for each loss.
                match_format:
                  anyOf:
                    - type: string
                      maxLength: 80
                      description: A scoring format code.
                      example: SET3-S:6/TB7
                    - type: "null"
                point_cap:
                  anyOf:
                    - type: integer
                      minimum: 0
                      maximum: 999
                      description: Whoever reaches it wins a set of plain points. By default 30 in sets to 21; 0 for none.
                    - type: "null"
                serve_rule:
                  anyOf:
                    - type: string
                      enum:
                        - tennis
                        - table-tennis
                        - rally-winner
                        - side-out
                        - side-out-doubles
                        - none
                      description: By default, that of the sport which the format suggests.
                    - type: "null"
                tie_format:
                  anyOf:
                    - anyOf:
                        - type: string
                          enum:
                            - college
                            - duo
                            - laver-cup
                        - $ref: "#/components/schemas/TieFormatInput"
                      description: Makes a match a team tie of singles and doubles sub-matches.
                    - type: "null"
                format:
                  type: string
                  enum:
                    - league
                    - automatic
                    - custom
                    - round-robin
                    - swiss
                    - level-based
                    - ad-hoc
                    - single-elimination
                    - double-elimination
                    - triple-elimination
                    - consolation
                    - rebuy
                    - last-chance
                    - staggered
                    - compass
                    - rolling
                appearances:
                  type: integer
                  minimum: 1
                  maximum: 200
                  description: Matches for each entry. By default, as many as fit.
                rest:
                  type: integer
                  minimum: 0
                  maximum: 1000
                  description: The fewest slots that an entry sits out between its matches.
                slots:
                  type: integer
                  minimum: 1
                  maximum: 20000
                  description: The most time slots to use. By default, all that are free.
                plan:
                  type: string
                  maxLength: 1000000
                  description: "A ready-made plan: a slot to a line, corners split by |, # for comments."
                division:
                  description: By default, that of its feeder or its entries, or else the first.
                  type: string
                  pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
                before:
                  description: The id or slug of a stage to play it ahead of. By default it goes last.
                  type: string
                  minLength: 1
                  maxLength: 300
                matches:
                  description: For a league or a custom stage, in playing order.
                  maxItems: 50000
                  type: array
                  items:
                    type: object
                    properties:
                      teams:
                        maxItems: 64
                        type: array
                        items:
                          $ref: "#/components/schemas/SlotInput"
                        description: One for each corner.
                      key:
                        type: string
                        minLength: 1
                        maxLength: 300
                        description: Names it for later matches of the stage. By default, its position in the stage, from 1.
                      round:
                        type: integer
                        minimum: 1
                        maximum: 1000000000
                        description: From 1. By default, the round after the latest match that feeds it.
                      bracket:
                        anyOf:
                          - type: string
                            minLength: 1
                            maxLength: 300
                          - type: "null"
                      name:
                        anyOf:
                          - type: string
                            minLength: 1
                            maxLength: 300
                          - type: "null"
                      time_slot:
                        anyOf:
                          - type: integer
                            minimum: 0
                            maximum: 1000000000
                          - type: "null"
                        description: Neighbours with the same value start together, in different arenas.
                      arena:
                        anyOf:
                          - type: string
                            minLength: 1
                            maxLength: 300
                          - type: "null"
                        description: By default, one is dealt.
                      start_time:
                        anyOf:
                          - type: string
                            format: date-time
                            example: 2030-06-01T10:00:00+01:00
                          - type: "null"
                        description: Fixes its time, whatever the periods say.
                      gap_before:
                        type: number
                        minimum: 0
                        maximum: 2678400
                        description: Extra seconds before its slot.
                      weight:
                        anyOf:
                          - description: Multiplies the points for each place.
                            type: number
                            minimum: 0
                            maximum: 1000000
                          - type: "null"
                      points:
                        anyOf:
                          - description: League points by place, first place first. Entrants who tie share the mean of their places.
                            maxItems: 64
                            type: array
                            items:
                              type: number
                              minimum: -1000000000000
                              maximum: 1000000000000
                          - type: "null"
                      points_by_finish:
                        anyOf:
                          - description: "Exact points for whole finishes, best first, with x for an entrant who is out: {'1,1,3,x': [5,5,1,0]}."
                            type: object
                            propertyNames:
                              type: string
                              pattern: ^(\d+|x)(,(\d+|x))*$
                            additionalProperties:
                              maxItems: 64
                              type: array
                              items:
                                type: number
                                minimum: -1000000000000
                                maximum: 1000000000000
                          - type: "null"
                      match_format:
                        anyOf:
                          - type: string
                            maxLength: 80
                            description: A scoring format code.
                            example: SET3-S:6/TB7
                          - type: "null"
                      point_cap:
                        anyOf:
                          - type: integer
                            minimum: 0
                            maximum: 999
                            description: Whoever reaches it wins a set of plain points. By default 30 in sets to 21; 0 for none.
                          - type: "null"
                      serve_rule:
                        anyOf:
                          - type: string
                            enum:
                              - tennis
                              - table-tennis
                              - rally-winner
                              - side-out
                              - side-out-doubles
                              - none
                            description: By default, that of the sport which the format suggests.
                          - type: "null"
                      tie_format:
                        anyOf:
                          - anyOf:
                              - type: string
                                enum:
                                  - college
                                  - duo
                                  - laver-cup
                              - $ref: "#/components/schemas/TieFormatInput"
                            description: Makes a match a team tie of singles and doubles sub-matches.
                          - type: "null"
                      attributes:
                        type: object
                        propertyNames:
                          type: string
                        additionalProperties: {}
                    required:
                      - teams
                    additionalProperties: false
                    example:
                      teams:
                        - ASH
                        - BAY
                        - null
                        - CAM
              required:
                - format
              additionalProperties: false
              example:
                format: double-elimination
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  stage:
                    $ref: "#/components/schemas/Stage"
                  matches:
                    type: array
                    items:
                      $ref: "#/components/schemas/Match"
                required:
                  - stage
                  - matches
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /stages/{stage}/lines:
    patch:
      operationId: patch_stages_by_stage_lines
      summary: Place entrants in a draw by hand
      tags:
        - Stages
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                lines:
                  maxItems: 4096
                  type: array
                  items:
                    type: object
                    properties:
                      seed:
                        type: integer
                        minimum: 1
                        maximum: 9007199254740991
                      entry:
                        anyOf:
                          - type: string
                            pattern: ^[\p{L}\p{N}_-]{1,32}$
                          - type: "null"
                    required:
                      - seed
                      - entry
                    additionalProperties: false
                  description: Puts each entry on a seed's line, in exchange with whoever is there. Null opens the line.
                fill:
                  type: boolean
                  description: Then draws the lines that are still open by lot.
              additionalProperties: false
              example:
                lines:
                  - seed: 3
                    entry: ASH
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: stage
          required: true
          description: Its id or slug.
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Stage"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /flights:
    post:
      operationId: post_flights
      summary: Split the entries into flights, each a stage of its own
      tags:
        - Stages
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                flights:
                  type: integer
                  minimum: 2
                  maximum: 64
                split:
                  description: In blocks (the default), dealt one way, or dealt there and back.
                  type: string
                  enum:
                    - level
                    - waterfall
                    - shuttle
                rating:
                  description: The path to sort the entries by. By default they stay as listed.
                  type: string
                  maxLength: 200
                  pattern: ^[^.[\]:]+(\.[^.[\]:]+)*$
                sort:
                  description: By default ascending, which suits a ranking.
                  type: string
                  enum:
                    - descending
                    - ascending
                names:
                  maxItems: 64
                  type: array
                  items:
                    type: string
                    minLength: 1
                    maxLength: 300
                replace:
                  description: Deletes the division's present flights.
                  type: boolean
                stage:
                  type: object
                  properties:
                    entries:
                      maxItems: 10000
                      type: array
                      items:
                        type: string
                        pattern: ^[\p{L}\p{N}_-]{1,32}$
                      description: Who plays, best seed first. With from, they are seeded ahead of the qualifiers.
                    where:
                      anyOf:
                        - type: string
                          maxLength: 1000
                        - maxItems: 20
                          type: array
                          items:
                            type: string
                            maxLength: 1000
                      description: Or the accepted entries that pass these filters, each `path:value`.
                    reserved:
                      type: integer
                      minimum: 0
                      maximum: 4096
                      description: Lines kept open for qualifiers whose stage does not exist yet.
                    allow_gaps:
                      type: boolean
                      description: Lets places skip one.
                    hold_qualifiers:
                      type: boolean
                      description: Keeps their lines empty until PUT /stages/{stage}/qualifiers places them.
                    advancement:
                      type: string
                      enum:
                        - srcomp
                        - standard
                      description: "srcomp: ties go by league position and absent teams can go on. standard: a tie moves nobody."
                    arity:
                      type: integer
                      minimum: 1
                      maximum: 4096
                      description: The most entrants that qualify.
                    round_spacing:
                      type: object
                      properties:
                        default:
                          type: object
                          properties:
                            nominal:
                              type: number
                              minimum: 0
                              maximum: 2678400
                              description: The gap when all is on time.
                            delay_flex:
                              default: 0
                              description: How much of it may be given up to recover a delay.
                              type: number
                              minimum: 0
                              maximum: 2678400
                          required:
                            - nominal
                          additionalProperties: false
                        overrides:
                          default: {}
                          description: Key k is the gap after round k; key -k is the gap with k rounds left, so -1 precedes the final.
                          type: object
                          propertyNames:
                            type: string
                            pattern: ^-?[1-9]\d*$
                          additionalProperties:
                            type: object
                            properties:
                              nominal:
                                type: number
                                minimum: 0
                                maximum: 2678400
                                description: The gap when all is on time.
                              delay_flex:
                                default: 0
                                description: How much of it may be given up to recover a delay.
                                type: number
                                minimum: 0
                                maximum: 2678400
                            required:
                              - nominal
                            additionalProperties: false
                      required:
                        - default
                      additionalProperties: false
                    single_arena:
                      type: object
                      properties:
                        rounds:
                          type: integer
                          minimum: 0
                          maximum: 1000000000
                        arenas:
                          maxItems: 64
                          type: array
                          items:
                            type: string
                            minLength: 1
                            maxLength: 300
                      required:
                        - rounds
                        - arenas
                      additionalProperties: false
                      description: Plays the last rounds in these arenas only.
                    brackets:
                      maxItems: 64
                      type: array
                      items:
                        type: object
                        properties:
                          name:
                            type: string
                            minLength: 1
                            maxLength: 300
                          display_name:
                            type: string
                            minLength: 1
                            maxLength: 300
                        required:
                          - name
                          - display_name
                        additionalProperties: false
                    round_names:
                      type: object
                      propertyNames:
                        type: string
                        pattern: ^[1-9]\d*$
                      additionalProperties:
                        type: string
                        minLength: 1
                        maxLength: 300
                      description: By round number, from 1.
                    decides_title:
                      type: boolean
                      description: False for a side event, which the awards pass over.
                    third_place:
                      type: boolean
                      description: The semi-final losers play for third.
                    playoffs:
                      $ref: "#/components/schemas/PlayoffsInput"
                    qualifiers:
                      type: integer
                      minimum: 0
                      maximum: 1000000000
                      description: Stops the knockout when so many are left.
                    grand_final:
                      type: string
                      enum:
                        - none
                        - single
                        - reset
                      description: By default, reset.
                    consolation:
                      type: string
                      enum:
                        - first-round
                        - first-match
                        - feed-in
                        - voluntary
                      description: By default, first-round.
                    feed_rounds:
                      type: integer
                      minimum: 0
                      maximum: 1000000000
                      description: In a feed-in consolation, the last main round whose losers join.
                    rebuys:
                      type: string
                      enum:
                        - automatic
                        - on-request
                      description: "automatic, the default: everybody eligible returns unless they decline. on-request: each is waited for."
                    per_match:
                      type: integer
                      minimum: 0
                      maximum: 1000000000
                      description: How many play in a match. By default, 2.
                    advance:
                      type: integer
                      minimum: 0
                      maximum: 1000000000
                      description: How many of them go on. By default, half.
                    groups:
                      type: integer
                      minimum: 0
                      maximum: 1000000000
                      description: How many groups.
                    group_size:
                      type: integer
                      minimum: 0
                      maximum: 1000000000
                      description: The largest group. By default 4, but fewer than 8 entrants play as one group.
                    legs:
                      type: integer
                      minimum: 0
                      maximum: 1000000000
                      description: How often each pair meets; 2 for a double round robin.
                    deal:
                      type: string
                      enum:
                        - snake
                        - straight
                      description: How seeds are dealt into groups. By default, snake.
                    best_of:
                      type: integer
                      minimum: 1
                      maximum: 15
                      description: Makes every match a series of at most so many games.
                    points:
                      type: object
                      properties:
                        win:
                          type: number
                          minimum: -1000000000000
                          maximum: 1000000000000
                        draw:
                          type: number
                          minimum: -1000000000000
                          maximum: 1000000000000
                        loss:
                          type: number
                          minimum: -1000000000000
                          maximum: 1000000000000
                      required:
                        - win
                        - draw
                        - loss
                      additionalProperties: false
                      description: Orders the table by points instead of by matches won.
                    tie_breaks:
                      maxItems: 23
                      type: array
                      items:
                        type: string
                        enum:
                          - wins
                          - points
                          - head_to_head
                          - match_share
                          - fewest_forfeits
                          - fewest_defaults
                          - fewest_walkovers
                          - fewest_retirements
                          - set_share
                          - game_share
                          - score_share
                          - tied_match_share
                          - tied_set_share
                          - tied_game_share
                          - tied_score_share
                          - set_difference
                          - game_difference
                          - score_difference
                          - score_for
                          - buchholz
                          - sonneborn_berger
                          - seed
                          - lot
                      description: Tried in order on entrants who are level.
                    random_seed:
                      anyOf:
                        - type: integer
                          minimum: -9007199254740991
                          maximum: 9007199254740991
                        - type: string
                          minLength: 1
                          maxLength: 300
                      description: "Fixes everything drawn by lot: seeding, league plans and the lot tie-break."
                    seeding:
                      $ref: "#/components/schemas/SeedingInput"
                    rounds:
                      type: integer
                      minimum: 1
                      maximum: 1000
                      description: How many rounds there will be. The stage is unfinished until then.
                    rating_step:
                      type: number
                      minimum: 0
                      maximum: 1000000
                      description: Added to a rating for each win, and taken off for each loss.
                    match_format:
                      anyOf:
                        - type: string
                          maxLength: 80
                          description: A scoring format code.
                          example: SET3-S:6/TB7
                        - type: "null"
                    point_cap:
                      anyOf:
                        - type: integer
                          minimum: 0
                          maximum: 999
                          description: Whoever reaches it wins a set of plain points. By default 30 in sets to 21; 0 for none.
                        - type: "null"
                    serve_rule:
                      anyOf:
                        - type: string
                          enum:
                            - tennis
                            - table-tennis
                            - rally-winner
                            - side-out
                            - side-out-doubles
                            - none
                          description: By default, that of the sport which the format suggests.
                        - type: "null"
                    tie_format:
                      anyOf:
                        - anyOf:
                            - type: string
                              enum:
                                - college
                                - duo
                                - laver-cup
                            - $ref: "#/components/schemas/TieFormatInput"
                          description: Makes a match a team tie of singles and doubles sub-matches.
                        - type: "null"
                    format:
                      type: string
                      enum:
                        - league
                        - automatic
                        - custom
                        - round-robin
                        - swiss
                        - level-based
                        - ad-hoc
                        - single-elimination
                        - double-elimination
                        - triple-elimination
                        - consolation
                        - rebuy
                        - last-chance
                        - staggered
                        - compass
                        - rolling
                    appearances:
                      type: integer
                      minimum: 1
                      maximum: 200
                      description: Matches for each entry. By default, as many as fit.
                    rest:
                      type: integer
                      minimum: 0
                      maximum: 1000
                      description: The fewest slots that an entry sits out between its matches.
                    slots:
                      type: integer
                      minimum: 1
                      maximum: 20000
                      description: The most time slots to use. By default, all that are free.
                    plan:
                      type: string
                      maxLength: 1000000
                      description: "A ready-made plan: a slot to a line, corners split by |, # for comments."
                    division:
                      description: By default, that of its feeder or its entries, or else the first.
                      type: string
                      pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
                    before:
                      description: The id or slug of a stage to play it ahead of. By default it goes last.
                      type: string
                      minLength: 1
                      maxLength: 300
                  required:
                    - format
                  additionalProperties: false
                  description: What each flight is made with. Its entries, where or division say who is split.
              required:
                - flights
                - stage
              additionalProperties: false
              example:
                flights: 2
                rating: attributes.ranking
                stage:
                  format: single-elimination
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  stages:
                    type: array
                    items:
                      $ref: "#/components/schemas/Stage"
                required:
                  - stages
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /flights/preview:
    post:
      operationId: post_flights_preview
      summary: Show flights without making them
      tags:
        - Stages
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                flights:
                  type: integer
                  minimum: 2
                  maximum: 64
                split:
                  description: In blocks (the default), dealt one way, or dealt there and back.
                  type: string
                  enum:
                    - level
                    - waterfall
                    - shuttle
                rating:
                  description: The path to sort the entries by. By default they stay as listed.
                  type: string
                  maxLength: 200
                  pattern: ^[^.[\]:]+(\.[^.[\]:]+)*$
                sort:
                  description: By default ascending, which suits a ranking.
                  type: string
                  enum:
                    - descending
                    - ascending
                names:
                  maxItems: 64
                  type: array
                  items:
                    type: string
                    minLength: 1
                    maxLength: 300
                replace:
                  description: Deletes the division's present flights.
                  type: boolean
                stage:
                  type: object
                  properties:
                    entries:
                      maxItems: 10000
                      type: array
                      items:
                        type: string
                        pattern: ^[\p{L}\p{N}_-]{1,32}$
                      description: Who plays, best seed first. With from, they are seeded ahead of the qualifiers.
                    where:
                      anyOf:
                        - type: string
                          maxLength: 1000
                        - maxItems: 20
                          type: array
                          items:
                            type: string
                            maxLength: 1000
                      description: Or the accepted entries that pass these filters, each `path:value`.
                    reserved:
                      type: integer
                      minimum: 0
                      maximum: 4096
                      description: Lines kept open for qualifiers whose stage does not exist yet.
                    allow_gaps:
                      type: boolean
                      description: Lets places skip one.
                    hold_qualifiers:
                      type: boolean
                      description: Keeps their lines empty until PUT /stages/{stage}/qualifiers places them.
                    advancement:
                      type: string
                      enum:
                        - srcomp
                        - standard
                      description: "srcomp: ties go by league position and absent teams can go on. standard: a tie moves nobody."
                    arity:
                      type: integer
                      minimum: 1
                      maximum: 4096
                      description: The most entrants that qualify.
                    round_spacing:
                      type: object
                      properties:
                        default:
                          type: object
                          properties:
                            nominal:
                              type: number
                              minimum: 0
                              maximum: 2678400
                              description: The gap when all is on time.
                            delay_flex:
                              default: 0
                              description: How much of it may be given up to recover a delay.
                              type: number
                              minimum: 0
                              maximum: 2678400
                          required:
                            - nominal
                          additionalProperties: false
                        overrides:
                          default: {}
                          description: Key k is the gap after round k; key -k is the gap with k rounds left, so -1 precedes the final.
                          type: object
                          propertyNames:
                            type: string
                            pattern: ^-?[1-9]\d*$
                          additionalProperties:
                            type: object
                            properties:
                              nominal:
                                type: number
                                minimum: 0
                                maximum: 2678400
                                description: The gap when all is on time.
                              delay_flex:
                                default: 0
                                description: How much of it may be given up to recover a delay.
                                type: number
                                minimum: 0
                                maximum: 2678400
                            required:
                              - nominal
                            additionalProperties: false
                      required:
                        - default
                      additionalProperties: false
                    single_arena:
                      type: object
                      properties:
                        rounds:
                          type: integer
                          minimum: 0
                          maximum: 1000000000
                        arenas:
                          maxItems: 64
                          type: array
                          items:
                            type: string
                            minLength: 1
                            maxLength: 300
                      required:
                        - rounds
                        - arenas
                      additionalProperties: false
                      description: Plays the last rounds in these arenas only.
                    brackets:
                      maxItems: 64
                      type: array
                      items:
                        type: object
                        properties:
                          name:
                            type: string
                            minLength: 1
                            maxLength: 300
                          display_name:
                            type: string
                            minLength: 1
                            maxLength: 300
                        required:
                          - name
                          - display_name
                        additionalProperties: false
                    round_names:
                      type: object
                      propertyNames:
                        type: string
                        pattern: ^[1-9]\d*$
                      additionalProperties:
                        type: string
                        minLength: 1
                        maxLength: 300
                      description: By round number, from 1.
                    decides_title:
                      type: boolean
                      description: False for a side event, which the awards pass over.
                    third_place:
                      type: boolean
                      description: The semi-final losers play for third.
                    playoffs:
                      $ref: "#/components/schemas/PlayoffsInput"
                    qualifiers:
                      type: integer
                      minimum: 0
                      maximum: 1000000000
                      description: Stops the knockout when so many are left.
                    grand_final:
                      type: string
                      enum:
                        - none
                        - single
                        - reset
                      description: By default, reset.
                    consolation:
                      type: string
                      enum:
                        - first-round
                        - first-match
                        - feed-in
                        - voluntary
                      description: By default, first-round.
                    feed_rounds:
                      type: integer
                      minimum: 0
                      maximum: 1000000000
                      description: In a feed-in consolation, the last main round whose losers join.
                    rebuys:
                      type: string
                      enum:
                        - automatic
                        - on-request
                      description: "automatic, the default: everybody eligible returns unless they decline. on-request: each is waited for."
                    per_match:
                      type: integer
                      minimum: 0
                      maximum: 1000000000
                      description: How many play in a match. By default, 2.
                    advance:
                      type: integer
                      minimum: 0
                      maximum: 1000000000
                      description: How many of them go on. By default, half.
                    groups:
                      type: integer
                      minimum: 0
                      maximum: 1000000000
                      description: How many groups.
                    group_size:
                      type: integer
                      minimum: 0
                      maximum: 1000000000
                      description: The largest group. By default 4, but fewer than 8 entrants play as one group.
                    legs:
                      type: integer
                      minimum: 0
                      maximum: 1000000000
                      description: How often each pair meets; 2 for a double round robin.
                    deal:
                      type: string
                      enum:
                        - snake
                        - straight
                      description: How seeds are dealt into groups. By default, snake.
                    best_of:
                      type: integer
                      minimum: 1
                      maximum: 15
                      description: Makes every match a series of at most so many games.
                    points:
                      type: object
                      properties:
                        win:
                          type: number
                          minimum: -1000000000000
                          maximum: 1000000000000
                        draw:
                          type: number
                          minimum: -1000000000000
                          maximum: 1000000000000
                        loss:
                          type: number
                          minimum: -1000000000000
                          maximum: 1000000000000
                      required:
                        - win
                        - draw
                        - loss
                      additionalProperties: false
                      description: Orders the table by points instead of by matches won.
                    tie_breaks:
                      maxItems: 23
                      type: array
                      items:
                        type: string
                        enum:
                          - wins
                          - points
                          - head_to_head
                          - match_share
                          - fewest_forfeits
                          - fewest_defaults
                          - fewest_walkovers
                          - fewest_retirements
                          - set_share
                          - game_share
                          - score_share
                          - tied_match_share
                          - tied_set_share
                          - tied_game_share
                          - tied_score_share
                          - set_difference
                          - game_difference
                          - score_difference
                          - score_for
                          - buchholz
                          - sonneborn_berger
                          - seed
                          - lot
                      description: Tried in order on entrants who are level.
                    random_seed:
                      anyOf:
                        - type: integer
                          minimum: -9007199254740991
                          maximum: 9007199254740991
                        - type: string
                          minLength: 1
                          maxLength: 300
                      description: "Fixes everything drawn by lot: seeding, league plans and the lot tie-break."
                    seeding:
                      $ref: "#/components/schemas/SeedingInput"
                    rounds:
                      type: integer
                      minimum: 1
                      maximum: 1000
                      description: How many rounds there will be. The stage is unfinished until then.
                    rating_step:
                      type: number
                      minimum: 0
                      maximum: 1000000
                      description: Added to a rating for each win, and taken off for each loss.
                    match_format:
                      anyOf:
                        - type: string
                          maxLength: 80
                          description: A scoring format code.
                          example: SET3-S:6/TB7
                        - type: "null"
                    point_cap:
                      anyOf:
                        - type: integer
                          minimum: 0
                          maximum: 999
                          description: Whoever reaches it wins a set of plain points. By default 30 in sets to 21; 0 for none.
                        - type: "null"
                    serve_rule:
                      anyOf:
                        - type: string
                          enum:
                            - tennis
                            - table-tennis
                            - rally-winner
                            - side-out
                            - side-out-doubles
                            - none
                          description: By default, that of the sport which the format suggests.
                        - type: "null"
                    tie_format:
                      anyOf:
                        - anyOf:
                            - type: string
                              enum:
                                - college
                                - duo
                                - laver-cup
                            - $ref: "#/components/schemas/TieFormatInput"
                          description: Makes a match a team tie of singles and doubles sub-matches.
                        - type: "null"
                    format:
                      type: string
                      enum:
                        - league
                        - automatic
                        - custom
                        - round-robin
                        - swiss
                        - level-based
                        - ad-hoc
                        - single-elimination
                        - double-elimination
                        - triple-elimination
                        - consolation
                        - rebuy
                        - last-chance
                        - staggered
                        - compass
                        - rolling
                    appearances:
                      type: integer
                      minimum: 1
                      maximum: 200
                      description: Matches for each entry. By default, as many as fit.
                    rest:
                      type: integer
                      minimum: 0
                      maximum: 1000
                      description: The fewest slots that an entry sits out between its matches.
                    slots:
                      type: integer
                      minimum: 1
                      maximum: 20000
                      description: The most time slots to use. By default, all that are free.
                    plan:
                      type: string
                      maxLength: 1000000
                      description: "A ready-made plan: a slot to a line, corners split by |, # for comments."
                    division:
                      description: By default, that of its feeder or its entries, or else the first.
                      type: string
                      pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
                    before:
                      description: The id or slug of a stage to play it ahead of. By default it goes last.
                      type: string
                      minLength: 1
                      maxLength: 300
                  required:
                    - format
                  additionalProperties: false
                  description: What each flight is made with. Its entries, where or division say who is split.
              required:
                - flights
                - stage
              additionalProperties: false
              example:
                flights: 2
                rating: attributes.ranking
                stage:
                  format: single-elimination
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  stages:
                    type: array
                    items:
                      $ref: "#/components/schemas/Stage"
                required:
                  - stages
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /stages/{stage}/rounds:
    get:
      operationId: get_stages_by_stage_rounds
      summary: List a stage's rounds, with their byes and rematches
      tags:
        - Stages
      parameters:
        - schema:
            type: string
          in: path
          name: stage
          required: true
          description: Its id or slug.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  rounds:
                    type: array
                    items:
                      $ref: "#/components/schemas/Round"
                required:
                  - rounds
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    post:
      operationId: post_stages_by_stage_rounds
      summary: Pair the next round
      tags:
        - Stages
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                present:
                  maxItems: 4096
                  type: array
                  items:
                    type: string
                    pattern: ^[\p{L}\p{N}_-]{1,32}$
                  description: Pairs only these entrants.
                absent:
                  maxItems: 4096
                  type: array
                  items:
                    type: string
                    pattern: ^[\p{L}\p{N}_-]{1,32}$
                  description: Or all but these.
                matches:
                  minItems: 1
                  maxItems: 4096
                  type: array
                  items:
                    type: object
                    properties:
                      teams:
                        maxItems: 64
                        type: array
                        items:
                          $ref: "#/components/schemas/SlotInput"
                        description: One for each corner.
                      key:
                        type: string
                        minLength: 1
                        maxLength: 300
                        description: Names it for later matches of the stage. By default, its position in the stage, from 1.
                      bracket:
                        anyOf:
                          - type: string
                            minLength: 1
                            maxLength: 300
                          - type: "null"
                      name:
                        anyOf:
                          - type: string
                            minLength: 1
                            maxLength: 300
                          - type: "null"
                      time_slot:
                        anyOf:
                          - type: integer
                            minimum: 0
                            maximum: 1000000000
                          - type: "null"
                        description: Neighbours with the same value start together, in different arenas.
                      arena:
                        anyOf:
                          - type: string
                            minLength: 1
                            maxLength: 300
                          - type: "null"
                        description: By default, one is dealt.
                      start_time:
                        anyOf:
                          - type: string
                            format: date-time
                            example: 2030-06-01T10:00:00+01:00
                          - type: "null"
                        description: Fixes its time, whatever the periods say.
                      gap_before:
                        type: number
                        minimum: 0
                        maximum: 2678400
                        description: Extra seconds before its slot.
                      weight:
                        anyOf:
                          - description: Multiplies the points for each place.
                            type: number
                            minimum: 0
                            maximum: 1000000
                          - type: "null"
                      points:
                        anyOf:
                          - description: League points by place, first place first. Entrants who tie share the mean of their places.
                            maxItems: 64
                            type: array
                            items:
                              type: number
                              minimum: -1000000000000
                              maximum: 1000000000000
                          - type: "null"
                      points_by_finish:
                        anyOf:
                          - description: "Exact points for whole finishes, best first, with x for an entrant who is out: {'1,1,3,x': [5,5,1,0]}."
                            type: object
                            propertyNames:
                              type: string
                              pattern: ^(\d+|x)(,(\d+|x))*$
                            additionalProperties:
                              maxItems: 64
                              type: array
                              items:
                                type: number
                                minimum: -1000000000000
                                maximum: 1000000000000
                          - type: "null"
                      match_format:
                        anyOf:
                          - type: string
                            maxLength: 80
                            description: A scoring format code.
                            example: SET3-S:6/TB7
                          - type: "null"
                      point_cap:
                        anyOf:
                          - type: integer
                            minimum: 0
                            maximum: 999
                            description: Whoever reaches it wins a set of plain points. By default 30 in sets to 21; 0 for none.
                          - type: "null"
                      serve_rule:
                        anyOf:
                          - type: string
                            enum:
                              - tennis
                              - table-tennis
                              - rally-winner
                              - side-out
                              - side-out-doubles
                              - none
                            description: By default, that of the sport which the format suggests.
                          - type: "null"
                      tie_format:
                        anyOf:
                          - anyOf:
                              - type: string
                                enum:
                                  - college
                                  - duo
                                  - laver-cup
                              - $ref: "#/components/schemas/TieFormatInput"
                            description: Makes a match a team tie of singles and doubles sub-matches.
                          - type: "null"
                      attributes:
                        type: object
                        propertyNames:
                          type: string
                        additionalProperties: {}
                    required:
                      - teams
                    additionalProperties: false
                  description: Pairings made by hand.
              additionalProperties: false
              example:
                absent:
                  - ASH
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: stage
          required: true
          description: Its id or slug.
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Round"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /stages/{stage}/rounds/{round}:
    delete:
      operationId: delete_stages_by_stage_rounds_by_round
      summary: Remove the last round
      tags:
        - Stages
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: stage
          required: true
          description: Its id or slug.
        - schema:
            type: integer
            minimum: -9007199254740991
            maximum: 9007199254740991
          in: path
          name: round
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /stages/{stage}/tie-order:
    put:
      operationId: put_stages_by_stage_tie_order
      summary: Order entrants whom no tie-break separates
      tags:
        - Stages
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                entries:
                  maxItems: 4096
                  type: array
                  items:
                    type: string
                    pattern: ^[\p{L}\p{N}_-]{1,32}$
                  description: Best first. It parts only those whom no tie-break can.
              required:
                - entries
              additionalProperties: false
              example:
                entries:
                  - BAY
                  - ASH
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: stage
          required: true
          description: Its id or slug.
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Stage"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /stages/{stage}/qualifiers:
    put:
      operationId: put_stages_by_stage_qualifiers
      summary: Place the qualifiers by hand or by lot
      tags:
        - Stages
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                entries:
                  maxItems: 4096
                  type: array
                  items:
                    type: string
                    pattern: ^[\p{L}\p{N}_-]{1,32}$
                  description: Who stands on each reserved line, best seed first.
                random_seed:
                  anyOf:
                    - type: integer
                      minimum: -9007199254740991
                      maximum: 9007199254740991
                    - type: string
                      minLength: 1
                      maxLength: 300
                  description: Without entries they are drawn by lot, which this reproduces.
              additionalProperties: false
              example:
                random_seed: 7
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: stage
          required: true
          description: Its id or slug.
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Stage"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /stages/{stage}/replacements:
    post:
      operationId: post_stages_by_stage_replacements
      summary: Give a line to a lucky loser or an alternate
      tags:
        - Stages
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                leaving:
                  type: string
                  pattern: ^[\p{L}\p{N}_-]{1,32}$
                joining:
                  description: "By default the lucky loser: the best of the stage before who did not qualify."
                  type: string
                  pattern: ^[\p{L}\p{N}_-]{1,32}$
              required:
                - leaving
              additionalProperties: false
              example:
                leaving: ASH
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: stage
          required: true
          description: Its id or slug.
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Stage"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /stages/{stage}/rebuys/{code}:
    put:
      operationId: put_stages_by_stage_rebuys_by_code
      summary: Take or decline a rebuy
      tags:
        - Stages
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                rebuy:
                  type: boolean
              required:
                - rebuy
              additionalProperties: false
              example:
                rebuy: false
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: stage
          required: true
          description: Its id or slug.
        - schema:
            type: string
          in: path
          name: code
          required: true
      security:
        - token: []
        - session: []
      x-role: scorer
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Stage"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /stages/{stage}/consolation:
    get:
      operationId: get_stages_by_stage_consolation
      summary: List who may join a voluntary consolation
      tags:
        - Stages
      parameters:
        - schema:
            type: number
          in: query
          name: last_round
          required: false
          description: Went out in this round or before.
        - schema:
            type: number
          in: query
          name: max_wins
          required: false
          description: Won no more matches than this on court.
        - schema:
            type: number
          in: query
          name: max_matches
          required: false
          description: Played no more matches than this.
        - schema:
            type: string
          in: query
          name: unplayed
          required: false
          description: Admits those who never played a match.
        - schema:
            type: string
          in: path
          name: stage
          required: true
          description: Its id or slug.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  eligible:
                    type: array
                    items:
                      type: string
                required:
                  - eligible
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    post:
      operationId: post_stages_by_stage_consolation
      summary: Draw a voluntary consolation
      tags:
        - Stages
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                entries:
                  maxItems: 4096
                  type: array
                  items:
                    type: string
                    pattern: ^[\p{L}\p{N}_-]{1,32}$
                  description: The eligible losers who have asked to play, best seed first.
                name:
                  type: string
                  minLength: 1
                  maxLength: 300
                last_round:
                  type: integer
                  minimum: 1
                  maximum: 9007199254740991
                  description: Went out in this round or before.
                max_wins:
                  type: integer
                  minimum: 0
                  maximum: 9007199254740991
                  description: Won no more matches than this on court.
                max_matches:
                  type: integer
                  minimum: 0
                  maximum: 9007199254740991
                  description: Played no more matches than this.
                unplayed:
                  type: boolean
                  description: Admits those who never played a match.
              required:
                - entries
              additionalProperties: false
              example:
                entries:
                  - CAM
                  - DEE
      parameters:
        - schema:
            type: string
          in: path
          name: stage
          required: true
          description: Its id or slug.
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Stage"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /knockout:
    get:
      operationId: get_knockout
      summary: Read a knockout, round by round
      tags:
        - Stages
      parameters:
        - schema:
            type: string
            maxLength: 64
          in: query
          name: division
          required: false
          description: A division's slug.
        - schema:
            type: string
          in: query
          name: stage
          required: false
          description: A stage's id or slug; by default, the last of the division.
        - schema:
            type: string
          in: query
          name: bracket
          required: false
          description: Only this bracket, such as Losers.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  rounds:
                    type: array
                    items:
                      type: array
                      items:
                        $ref: "#/components/schemas/Match"
                required:
                  - rounds
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /tiebreaker:
    get:
      operationId: get_tiebreaker
      summary: Read the match that settles a tied final
      tags:
        - Stages
      parameters:
        - schema:
            type: string
            maxLength: 64
          in: query
          name: division
          required: false
          description: A division's slug.
        - schema:
            type: string
          in: query
          name: stage
          required: false
          description: A stage's id or slug; by default, the last of the division.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  tiebreaker:
                    $ref: "#/components/schemas/Match"
                required:
                  - tiebreaker
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    put:
      operationId: put_tiebreaker
      summary: Set when a tied final would be played again
      tags:
        - Stages
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                start_time:
                  anyOf:
                    - type: string
                      format: date-time
                      example: 2030-06-01T10:00:00+01:00
                    - type: "null"
              required:
                - start_time
              additionalProperties: false
              example:
                start_time: 2030-06-01T17:00:00+01:00
      parameters:
        - schema:
            type: string
            maxLength: 64
          in: query
          name: division
          required: false
          description: A division's slug.
        - schema:
            type: string
          in: query
          name: stage
          required: false
          description: A stage's id or slug; by default, the last of the division.
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    delete:
      operationId: delete_tiebreaker
      summary: Let a tied final stand
      tags:
        - Stages
      parameters:
        - schema:
            type: string
            maxLength: 64
          in: query
          name: division
          required: false
          description: A division's slug.
        - schema:
            type: string
          in: query
          name: stage
          required: false
          description: A stage's id or slug; by default, the last of the division.
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /bracket:
    get:
      operationId: get_bracket
      summary: Lay a stage out as boxes and lines
      tags:
        - Pictures and files
      parameters:
        - schema:
            type: string
            maxLength: 64
          in: query
          name: division
          required: false
          description: A division's slug.
        - schema:
            type: string
          in: query
          name: stage
          required: false
          description: A stage's id or slug; by default the last knockout, or else the last stage.
        - schema:
            default: auto
            type: string
            enum:
              - auto
              - elimination
              - grid
              - two-sided
          in: query
          name: layout
          required: false
          description: auto is elimination where matches feed one another, and otherwise grid. two-sided needs a final with two
            feeders.
        - schema:
            type: string
          in: query
          name: rtl
          required: false
          description: Mirrors positions, but not text.
        - schema:
            default: skip
            type: string
            enum:
              - skip
              - show
          in: query
          name: byes
          required: false
          description: A bye that is skipped keeps its space.
        - schema:
            type: string
          in: query
          name: drops
          required: false
          description: Whether to draw where losers go.
        - schema:
            default: 200
            type: number
            minimum: 120
            maximum: 800
          in: query
          name: box_width
          required: false
        - schema:
            default: 60
            type: number
            minimum: 40
            maximum: 240
          in: query
          name: box_height
          required: false
          description: For a match of two. Each further slot adds a row.
        - schema:
            default: 80
            type: number
            minimum: 24
            maximum: 400
          in: query
          name: round_gap
          required: false
        - schema:
            default: 20
            type: number
            minimum: 0
            maximum: 200
          in: query
          name: box_gap
          required: false
        - schema:
            default: 60
            type: number
            minimum: 16
            maximum: 400
          in: query
          name: section_gap
          required: false
        - schema:
            default: 24
            type: number
            minimum: 16
            maximum: 400
          in: query
          name: padding
          required: false
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BracketLayout"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /bracket.svg:
    get:
      operationId: get_bracket_svg
      summary: Draw a stage
      tags:
        - Pictures and files
      parameters:
        - schema:
            type: string
            maxLength: 64
          in: query
          name: division
          required: false
          description: A division's slug.
        - schema:
            type: string
          in: query
          name: stage
          required: false
          description: A stage's id or slug; by default the last knockout, or else the last stage.
        - schema:
            default: auto
            type: string
            enum:
              - auto
              - elimination
              - grid
              - two-sided
          in: query
          name: layout
          required: false
          description: auto is elimination where matches feed one another, and otherwise grid. two-sided needs a final with two
            feeders.
        - schema:
            type: string
          in: query
          name: rtl
          required: false
          description: Mirrors positions, but not text.
        - schema:
            default: skip
            type: string
            enum:
              - skip
              - show
          in: query
          name: byes
          required: false
          description: A bye that is skipped keeps its space.
        - schema:
            type: string
          in: query
          name: drops
          required: false
          description: Whether to draw where losers go.
        - schema:
            default: 200
            type: number
            minimum: 120
            maximum: 800
          in: query
          name: box_width
          required: false
        - schema:
            default: 60
            type: number
            minimum: 40
            maximum: 240
          in: query
          name: box_height
          required: false
          description: For a match of two. Each further slot adds a row.
        - schema:
            default: 80
            type: number
            minimum: 24
            maximum: 400
          in: query
          name: round_gap
          required: false
        - schema:
            default: 20
            type: number
            minimum: 0
            maximum: 200
          in: query
          name: box_gap
          required: false
        - schema:
            default: 60
            type: number
            minimum: 16
            maximum: 400
          in: query
          name: section_gap
          required: false
        - schema:
            default: 24
            type: number
            minimum: 16
            maximum: 400
          in: query
          name: padding
          required: false
        - schema:
            default: auto
            type: string
            enum:
              - auto
              - light
              - dark
          in: query
          name: theme
          required: false
        - schema:
            type: string
          in: query
          name: highlight
          required: false
          description: The code of an entry whose path to mark.
        - schema:
            default: 1.5
            type: number
            minimum: 0.5
            maximum: 8
          in: query
          name: line_width
          required: false
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: The SVG file.
          content:
            image/svg+xml:
              schema:
                type: string
                description: The SVG file.
        4XX:
          description: Default Response
          content:
            image/svg+xml:
              schema:
                $ref: "#/components/schemas/Error"
  /bracket/rounds:
    get:
      operationId: get_bracket_rounds
      summary: Read a stage as react-brackets takes it
      tags:
        - Pictures and files
      parameters:
        - schema:
            type: string
            maxLength: 64
          in: query
          name: division
          required: false
          description: A division's slug.
        - schema:
            type: string
          in: query
          name: stage
          required: false
          description: A stage's id or slug; by default the last knockout, or else the last stage.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  rounds:
                    type: array
                    items:
                      type: object
                      properties:
                        title:
                          type: string
                        seeds:
                          type: array
                          items:
                            type: object
                            properties:
                              id:
                                type: string
                              date:
                                type: string
                              teams:
                                type: array
                                items:
                                  type: object
                                  properties:
                                    name:
                                      type: string
                                    code:
                                      type:
                                        - string
                                        - "null"
                                    score:
                                      type:
                                        - number
                                        - "null"
                                    won:
                                      type: boolean
                                  required:
                                    - name
                                    - code
                                    - score
                                    - won
                                  additionalProperties: false
                              sourceMatchIds:
                                type: array
                                items:
                                  type: string
                            required:
                              - id
                              - teams
                            additionalProperties: false
                      required:
                        - title
                        - seeds
                      additionalProperties: false
                    description: The first section's.
                  sections:
                    type: array
                    items:
                      type: object
                      properties:
                        name:
                          type:
                            - string
                            - "null"
                        rounds:
                          type: array
                          items:
                            type: object
                            properties:
                              title:
                                type: string
                              seeds:
                                type: array
                                items:
                                  type: object
                                  properties:
                                    id:
                                      type: string
                                    date:
                                      type: string
                                    teams:
                                      type: array
                                      items:
                                        type: object
                                        properties:
                                          name:
                                            type: string
                                          code:
                                            type:
                                              - string
                                              - "null"
                                          score:
                                            type:
                                              - number
                                              - "null"
                                          won:
                                            type: boolean
                                        required:
                                          - name
                                          - code
                                          - score
                                          - won
                                        additionalProperties: false
                                    sourceMatchIds:
                                      type: array
                                      items:
                                        type: string
                                  required:
                                    - id
                                    - teams
                                  additionalProperties: false
                            required:
                              - title
                              - seeds
                            additionalProperties: false
                      required:
                        - name
                        - rounds
                      additionalProperties: false
                required:
                  - rounds
                  - sections
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /hemicycle.svg:
    get:
      operationId: get_hemicycle_svg
      summary: Draw the entrants as seats, by an attribute
      tags:
        - Pictures and files
      parameters:
        - schema:
            type: string
            maxLength: 64
          in: query
          name: division
          required: false
          description: A division's slug.
        - schema:
            default: auto
            type: string
            enum:
              - auto
              - light
              - dark
          in: query
          name: theme
          required: false
        - schema:
            type: string
            maxLength: 200
            pattern: ^[^.[\]:]+(\.[^.[\]:]+)*$
          in: query
          name: by
          required: true
          description: What to group by, such as club or members.nation.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: The SVG file.
          content:
            image/svg+xml:
              schema:
                type: string
                description: The SVG file.
        4XX:
          description: Default Response
          content:
            image/svg+xml:
              schema:
                $ref: "#/components/schemas/Error"
  /polls/{number}/hemicycle.svg:
    get:
      operationId: get_polls_by_number_hemicycle_svg
      summary: Draw a poll's votes as seats
      tags:
        - Pictures and files
      parameters:
        - schema:
            default: auto
            type: string
            enum:
              - auto
              - light
              - dark
          in: query
          name: theme
          required: false
        - schema:
            type: integer
            minimum: -9007199254740991
            maximum: 9007199254740991
          in: path
          name: number
          required: true
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: The SVG file.
          content:
            image/svg+xml:
              schema:
                type: string
                description: The SVG file.
        4XX:
          description: Default Response
          content:
            image/svg+xml:
              schema:
                $ref: "#/components/schemas/Error"
  /schedule.csv:
    get:
      operationId: get_schedule_csv
      summary: Download the schedule and its results
      tags:
        - Pictures and files
      parameters:
        - schema:
            type: string
          in: query
          name: stage
          required: false
          description: A stage's id or slug; by default, all.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: The CSV file.
          content:
            text/csv:
              schema:
                type: string
                description: The CSV file.
        4XX:
          description: Default Response
          content:
            text/csv:
              schema:
                $ref: "#/components/schemas/Error"
  /standings.csv:
    get:
      operationId: get_standings_csv
      summary: Download a stage's standings
      tags:
        - Pictures and files
      parameters:
        - schema:
            type: string
            maxLength: 64
          in: query
          name: division
          required: false
          description: A division's slug.
        - schema:
            type: string
          in: query
          name: stage
          required: false
          description: A stage's id or slug; by default, the last of the division.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: The CSV file.
          content:
            text/csv:
              schema:
                type: string
                description: The CSV file.
        4XX:
          description: Default Response
          content:
            text/csv:
              schema:
                $ref: "#/components/schemas/Error"
  /teams/{code}/calendar.ics:
    get:
      operationId: get_teams_by_code_calendar_ics
      summary: Subscribe to a team's matches
      tags:
        - Pictures and files
      parameters:
        - schema:
            type: string
          in: path
          name: code
          required: true
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: The ICS file.
          content:
            text/calendar:
              schema:
                type: string
                description: The ICS file.
        4XX:
          description: Default Response
          content:
            text/calendar:
              schema:
                $ref: "#/components/schemas/Error"
  /print/sheets:
    get:
      operationId: get_print_sheets
      summary: Print a blank score sheet for each match
      tags:
        - Pictures and files
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            type: string
          in: query
          name: match
          required: false
          description: One match's id. Without it, every match that is still to be played.
        - schema:
            type: string
          in: query
          name: stage
          required: false
          description: A stage's id or slug.
        - schema:
            type: string
          in: query
          name: arena
          required: false
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: The HTML file.
          content:
            text/html:
              schema:
                type: string
                description: The HTML file.
        4XX:
          description: Default Response
          content:
            text/html:
              schema:
                $ref: "#/components/schemas/Error"
  /print/teams:
    get:
      operationId: get_print_teams
      summary: Print each team's schedule
      tags:
        - Pictures and files
      parameters:
        - schema:
            type: string
          in: query
          name: team
          required: false
          description: A code; by default, every entrant.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: The HTML file.
          content:
            text/html:
              schema:
                type: string
                description: The HTML file.
        4XX:
          description: Default Response
          content:
            text/html:
              schema:
                $ref: "#/components/schemas/Error"
  /print/shepherds:
    get:
      operationId: get_print_shepherds
      summary: Print each shepherd's schedule
      tags:
        - Pictures and files
      parameters:
        - schema:
            type: string
          in: query
          name: shepherd
          required: false
          description: A name; by default, every shepherd.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: The HTML file.
          content:
            text/html:
              schema:
                type: string
                description: The HTML file.
        4XX:
          description: Default Response
          content:
            text/html:
              schema:
                $ref: "#/components/schemas/Error"
  /matches:
    get:
      operationId: get_matches
      summary: List the matches
      tags:
        - Matches
      parameters:
        - schema:
            type: string
          in: query
          name: type
          required: false
          description: One of league, knockout, tiebreaker.
        - schema:
            type: string
          in: query
          name: arena
          required: false
          description: "An arena's name: x, a..b, a.. or ..b."
        - schema:
            type: string
          in: query
          name: num
          required: false
          description: "A match number: x, a..b, a.. or ..b."
        - schema:
            type: string
          in: query
          name: game_start_time
          required: false
          description: "A time with an offset: x, a..b, a.. or ..b."
        - schema:
            type: string
          in: query
          name: game_end_time
          required: false
          description: "A time with an offset: x, a..b, a.. or ..b."
        - schema:
            type: string
          in: query
          name: slot_start_time
          required: false
          description: "A time with an offset: x, a..b, a.. or ..b."
        - schema:
            type: string
          in: query
          name: slot_end_time
          required: false
          description: "A time with an offset: x, a..b, a.. or ..b."
        - schema:
            type: string
          in: query
          name: status
          required: false
          description: One of waiting, ready, live, done, skipped, cancelled.
        - schema:
            type: string
          in: query
          name: round
          required: false
          description: "A round of its stage, from 1: x, a..b, a.. or ..b."
        - schema:
            type: string
          in: query
          name: stage
          required: false
          description: A stage's id or slug.
        - schema:
            type: string
          in: query
          name: division
          required: false
          description: A division's slug.
        - schema:
            type: string
          in: query
          name: team
          required: false
          description: An entry's code.
        - schema:
            type: string
          in: query
          name: offset
          required: false
          description: How many matches to pass over first.
        - schema:
            type: string
          in: query
          name: limit
          required: false
          description: Keeps the first n matches, or for -n the last n.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  matches:
                    type: array
                    items:
                      $ref: "#/components/schemas/Match"
                  last_scored:
                    anyOf:
                      - type: integer
                        minimum: -9007199254740991
                        maximum: 9007199254740991
                      - type: "null"
                    description: The highest number with a result, whatever the filters.
                required:
                  - matches
                  - last_scored
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    post:
      operationId: post_matches
      summary: Add a match to a stage
      tags:
        - Matches
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                teams:
                  maxItems: 64
                  type: array
                  items:
                    $ref: "#/components/schemas/SlotInput"
                  description: One for each corner.
                key:
                  type: string
                  minLength: 1
                  maxLength: 300
                  description: Names it for later matches of the stage. By default, its position in the stage, from 1.
                round:
                  type: integer
                  minimum: 1
                  maximum: 1000000000
                  description: From 1. By default, the round after the latest match that feeds it.
                bracket:
                  anyOf:
                    - type: string
                      minLength: 1
                      maxLength: 300
                    - type: "null"
                name:
                  anyOf:
                    - type: string
                      minLength: 1
                      maxLength: 300
                    - type: "null"
                time_slot:
                  anyOf:
                    - type: integer
                      minimum: 0
                      maximum: 1000000000
                    - type: "null"
                  description: Neighbours with the same value start together, in different arenas.
                arena:
                  anyOf:
                    - type: string
                      minLength: 1
                      maxLength: 300
                    - type: "null"
                  description: By default, one is dealt.
                start_time:
                  anyOf:
                    - type: string
                      format: date-time
                      example: 2030-06-01T10:00:00+01:00
                    - type: "null"
                  description: Fixes its time, whatever the periods say.
                gap_before:
                  type: number
                  minimum: 0
                  maximum: 2678400
                  description: Extra seconds before its slot.
                weight:
                  anyOf:
                    - description: Multiplies the points for each place.
                      type: number
                      minimum: 0
                      maximum: 1000000
                    - type: "null"
                points:
                  anyOf:
                    - description: League points by place, first place first. Entrants who tie share the mean of their places.
                      maxItems: 64
                      type: array
                      items:
                        type: number
                        minimum: -1000000000000
                        maximum: 1000000000000
                    - type: "null"
                points_by_finish:
                  anyOf:
                    - description: "Exact points for whole finishes, best first, with x for an entrant who is out: {'1,1,3,x': [5,5,1,0]}."
                      type: object
                      propertyNames:
                        type: string
                        pattern: ^(\d+|x)(,(\d+|x))*$
                      additionalProperties:
                        maxItems: 64
                        type: array
                        items:
                          type: number
                          minimum: -1000000000000
                          maximum: 1000000000000
                    - type: "null"
                match_format:
                  anyOf:
                    - type: string
                      maxLength: 80
                      description: A scoring format code.
                      example: SET3-S:6/TB7
                    - type: "null"
                point_cap:
                  anyOf:
                    - type: integer
                      minimum: 0
                      maximum: 999
                      description: Whoever reaches it wins a set of plain points. By default 30 in sets to 21; 0 for none.
                    - type: "null"
                serve_rule:
                  anyOf:
                    - type: string
                      enum:
                        - tennis
                        - table-tennis
                        - rally-winner
                        - side-out
                        - side-out-doubles
                        - none
                      description: By default, that of the sport which the format suggests.
                    - type: "null"
                tie_format:
                  anyOf:
                    - anyOf:
                        - type: string
                          enum:
                            - college
                            - duo
                            - laver-cup
                        - $ref: "#/components/schemas/TieFormatInput"
                      description: Makes a match a team tie of singles and doubles sub-matches.
                    - type: "null"
                attributes:
                  type: object
                  propertyNames:
                    type: string
                  additionalProperties: {}
                stage:
                  type: string
                  minLength: 1
                  maxLength: 300
                  description: The id or slug of a league or custom stage.
              required:
                - teams
                - stage
              additionalProperties: false
              example:
                stage: league
                teams:
                  - ASH
                  - BAY
                  - null
                  - CAM
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Match"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /matches/last_scored:
    get:
      operationId: get_matches_last_scored
      summary: Read the number of the last scored match
      tags:
        - Matches
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  last_scored:
                    anyOf:
                      - type: integer
                        minimum: -9007199254740991
                        maximum: 9007199254740991
                      - type: "null"
                    description: The highest number with a result, whatever the filters.
                required:
                  - last_scored
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /matches/{id}:
    get:
      operationId: get_matches_by_id
      summary: Read one match
      tags:
        - Matches
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Match"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    patch:
      operationId: patch_matches_by_id
      summary: Change a match
      tags:
        - Matches
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                teams:
                  maxItems: 64
                  type: array
                  items:
                    $ref: "#/components/schemas/SlotInput"
                  description: One for each corner.
                key:
                  type: string
                  minLength: 1
                  maxLength: 300
                  description: Names it for later matches of the stage. By default, its position in the stage, from 1.
                round:
                  type: integer
                  minimum: 1
                  maximum: 1000000000
                  description: From 1. By default, the round after the latest match that feeds it.
                bracket:
                  anyOf:
                    - type: string
                      minLength: 1
                      maxLength: 300
                    - type: "null"
                name:
                  anyOf:
                    - type: string
                      minLength: 1
                      maxLength: 300
                    - type: "null"
                time_slot:
                  anyOf:
                    - type: integer
                      minimum: 0
                      maximum: 1000000000
                    - type: "null"
                  description: Neighbours with the same value start together, in different arenas.
                arena:
                  anyOf:
                    - type: string
                      minLength: 1
                      maxLength: 300
                    - type: "null"
                  description: By default, one is dealt.
                start_time:
                  anyOf:
                    - type: string
                      format: date-time
                      example: 2030-06-01T10:00:00+01:00
                    - type: "null"
                  description: Fixes its time, whatever the periods say.
                gap_before:
                  type: number
                  minimum: 0
                  maximum: 2678400
                  description: Extra seconds before its slot.
                weight:
                  anyOf:
                    - description: Multiplies the points for each place.
                      type: number
                      minimum: 0
                      maximum: 1000000
                    - type: "null"
                points:
                  anyOf:
                    - description: League points by place, first place first. Entrants who tie share the mean of their places.
                      maxItems: 64
                      type: array
                      items:
                        type: number
                        minimum: -1000000000000
                        maximum: 1000000000000
                    - type: "null"
                points_by_finish:
                  anyOf:
                    - description: "Exact points for whole finishes, best first, with x for an entrant who is out: {'1,1,3,x': [5,5,1,0]}."
                      type: object
                      propertyNames:
                        type: string
                        pattern: ^(\d+|x)(,(\d+|x))*$
                      additionalProperties:
                        maxItems: 64
                        type: array
                        items:
                          type: number
                          minimum: -1000000000000
                          maximum: 1000000000000
                    - type: "null"
                match_format:
                  anyOf:
                    - type: string
                      maxLength: 80
                      description: A scoring format code.
                      example: SET3-S:6/TB7
                    - type: "null"
                point_cap:
                  anyOf:
                    - type: integer
                      minimum: 0
                      maximum: 999
                      description: Whoever reaches it wins a set of plain points. By default 30 in sets to 21; 0 for none.
                    - type: "null"
                serve_rule:
                  anyOf:
                    - type: string
                      enum:
                        - tennis
                        - table-tennis
                        - rally-winner
                        - side-out
                        - side-out-doubles
                        - none
                      description: By default, that of the sport which the format suggests.
                    - type: "null"
                tie_format:
                  anyOf:
                    - anyOf:
                        - type: string
                          enum:
                            - college
                            - duo
                            - laver-cup
                        - $ref: "#/components/schemas/TieFormatInput"
                      description: Makes a match a team tie of singles and doubles sub-matches.
                    - type: "null"
                attributes:
                  type: object
                  propertyNames:
                    type: string
                  additionalProperties: {}
              additionalProperties: false
              example:
                arena: B
                weight: 2
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Match"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    delete:
      operationId: delete_matches_by_id
      summary: Delete a match
      tags:
        - Matches
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /matches/{id}/result:
    get:
      operationId: get_matches_by_id_result
      summary: Read a result as it was entered
      tags:
        - Results
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Result"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    put:
      operationId: put_matches_by_id_result
      summary: Record or correct a result
      tags:
        - Results
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                scores:
                  type: object
                  propertyNames:
                    type: string
                    pattern: ^[\p{L}\p{N}_-]{1,32}$
                  additionalProperties:
                    type: number
                    minimum: -1000000000000
                    maximum: 1000000000000
                  description: Game points by code, or by side in a match between alliances. The highest wins.
                winner:
                  type: string
                  pattern: ^[\p{L}\p{N}_-]{1,32}$
                  description: Enough by itself, and settles a tie for first place.
                outcome:
                  description: By default, completed.
                  type: string
                  enum:
                    - completed
                    - retired
                    - defaulted
                    - walkover
                    - double_walkover
                    - double_default
                    - cancelled
                    - abandoned
                    - to_be_played
                    - in_progress
                    - suspended
                    - awaiting_result
                sets:
                  minItems: 1
                  maxItems: 99
                  type: array
                  items:
                    anyOf:
                      - type: object
                        propertyNames:
                          type: string
                          pattern: ^[\p{L}\p{N}_-]{1,32}$
                        additionalProperties:
                          type: number
                          minimum: -1000000000000
                          maximum: 1000000000000
                      - maxItems: 64
                        type: array
                        items:
                          type: number
                          minimum: -1000000000000
                          maximum: 1000000000000
                  description: Games won in each set, by code or top slot first. Whoever wins most sets wins.
                order:
                  maxItems: 64
                  type: array
                  items:
                    type: string
                    pattern: ^[\p{L}\p{N}_-]{1,32}$
                  description: The whole finishing order, which settles ties in a match of more than two.
                disqualified:
                  maxItems: 64
                  type: array
                  items:
                    type: string
                    pattern: ^[\p{L}\p{N}_-]{1,32}$
                absent:
                  maxItems: 64
                  type: array
                  items:
                    type: string
                    pattern: ^[\p{L}\p{N}_-]{1,32}$
                loser_concedes:
                  type: boolean
                  description: The loser also gives up any match that they drop into.
                league_points:
                  type: object
                  propertyNames:
                    type: string
                    pattern: ^[\p{L}\p{N}_-]{1,32}$
                  additionalProperties:
                    type: number
                    minimum: -1000000000000
                    maximum: 1000000000000
                  description: Replaces the points that these entries' places would earn.
                sheet:
                  type: object
                  propertyNames:
                    type: string
                  additionalProperties: {}
                  description: The raw observations behind the scores, kept for the record.
              additionalProperties: false
              example:
                scores:
                  ASH: 9
                  BAY: 6
                absent:
                  - CAM
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: scorer
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Match"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    delete:
      operationId: delete_matches_by_id_result
      summary: Clear a result
      tags:
        - Results
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: scorer
      x-scope: competition
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /score-sheets:
    get:
      operationId: get_score_sheets
      summary: List the score sheets
      tags:
        - Score sheets
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  score_sheets:
                    type: array
                    items:
                      $ref: "#/components/schemas/ScoreSheet"
                required:
                  - score_sheets
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    post:
      operationId: post_score_sheets
      summary: Add one score sheet, or several
      tags:
        - Score sheets
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
                - type: object
                  properties:
                    name:
                      type: string
                      pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
                    stage:
                      anyOf:
                        - type: string
                          minLength: 1
                          maxLength: 300
                        - type: "null"
                      description: The stage that uses it; if null, every match that has no other sheet.
                    officials:
                      type: integer
                      minimum: 1
                      maximum: 2
                      description: With 2, nothing is recorded until two different officials agree.
                    fields:
                      minItems: 1
                      maxItems: 40
                      type: array
                      items:
                        $ref: "#/components/schemas/SheetFieldInput"
                  required:
                    - name
                    - fields
                  additionalProperties: false
                  example:
                    name: game
                    fields:
                      - key: tokens
                        label: Tokens in the zone
                        kind: counter
                        points: 3
                        match_max: 16
                      - key: moved
                        label: Left the start
                        kind: flag
                        points: 1
                - maxItems: 1000
                  type: array
                  items:
                    type: object
                    properties:
                      name:
                        type: string
                        pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
                      stage:
                        anyOf:
                          - type: string
                            minLength: 1
                            maxLength: 300
                          - type: "null"
                        description: The stage that uses it; if null, every match that has no other sheet.
                      officials:
                        type: integer
                        minimum: 1
                        maximum: 2
                        description: With 2, nothing is recorded until two different officials agree.
                      fields:
                        minItems: 1
                        maxItems: 40
                        type: array
                        items:
                          $ref: "#/components/schemas/SheetFieldInput"
                    required:
                      - name
                      - fields
                    additionalProperties: false
                    example:
                      name: game
                      fields:
                        - key: tokens
                          label: Tokens in the zone
                          kind: counter
                          points: 3
                          match_max: 16
                        - key: moved
                          label: Left the start
                          kind: flag
                          points: 1
              example:
                name: game
                fields:
                  - key: tokens
                    label: Tokens in the zone
                    kind: counter
                    points: 3
                    match_max: 16
                  - key: moved
                    label: Left the start
                    kind: flag
                    points: 1
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/ScoreSheet"
                  - type: object
                    properties:
                      score_sheets:
                        type: array
                        items:
                          $ref: "#/components/schemas/ScoreSheet"
                    required:
                      - score_sheets
                    additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /score-sheets/{name}:
    get:
      operationId: get_score_sheets_by_name
      summary: Read one score sheet
      tags:
        - Score sheets
      parameters:
        - schema:
            type: string
          in: path
          name: name
          required: true
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoreSheet"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    patch:
      operationId: patch_score_sheets_by_name
      summary: Change one score sheet
      tags:
        - Score sheets
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  type: string
                  pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
                stage:
                  anyOf:
                    - type: string
                      minLength: 1
                      maxLength: 300
                    - type: "null"
                  description: The stage that uses it; if null, every match that has no other sheet.
                officials:
                  type: integer
                  minimum: 1
                  maximum: 2
                  description: With 2, nothing is recorded until two different officials agree.
                fields:
                  minItems: 1
                  maxItems: 40
                  type: array
                  items:
                    $ref: "#/components/schemas/SheetFieldInput"
              additionalProperties: false
              example:
                name: game
                fields:
                  - key: tokens
                    label: Tokens in the zone
                    kind: counter
                    points: 3
                    match_max: 16
                  - key: moved
                    label: Left the start
                    kind: flag
                    points: 1
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: name
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoreSheet"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    delete:
      operationId: delete_score_sheets_by_name
      summary: Delete one score sheet
      tags:
        - Score sheets
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: name
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /matches/{id}/sheet:
    get:
      operationId: get_matches_by_id_sheet
      summary: Read a match's score sheet, and who has handed it in
      tags:
        - Score sheets
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: scorer
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MatchSheet"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    put:
      operationId: put_matches_by_id_sheet
      summary: Hand in a score sheet
      tags:
        - Score sheets
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                teams:
                  type: object
                  propertyNames:
                    type: string
                    pattern: ^[\p{L}\p{N}_-]{1,32}$
                  additionalProperties:
                    type: object
                    properties:
                      values:
                        type: object
                        propertyNames:
                          type: string
                          pattern: ^[a-z][a-z0-9_]{0,31}$
                        additionalProperties:
                          type:
                            - number
                            - boolean
                        description: By field. One that is left out is 0, or not set.
                      absent:
                        type: boolean
                      disqualified:
                        type: boolean
                    additionalProperties: false
                  description: Every team of the match, by code.
                winner:
                  description: Settles a tie for first place.
                  type: string
                  pattern: ^[\p{L}\p{N}_-]{1,32}$
              required:
                - teams
              additionalProperties: false
              example:
                teams:
                  ASH:
                    values:
                      tokens: 4
                      moved: true
                  BAY:
                    absent: true
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: scorer
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MatchSheet"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    delete:
      operationId: delete_matches_by_id_sheet
      summary: Withdraw your own sheet while it waits
      tags:
        - Score sheets
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: scorer
      x-scope: competition
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /sheets/pending:
    get:
      operationId: get_sheets_pending
      summary: List the matches whose sheets await a second official, or are disputed
      tags:
        - Score sheets
      security:
        - token: []
        - session: []
      x-role: scorer
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  pending:
                    type: array
                    items:
                      type: object
                      properties:
                        status:
                          type: string
                          enum:
                            - blank
                            - awaiting
                            - disputed
                            - recorded
                        officials:
                          type: array
                          items:
                            type: string
                          description: Those whose sheets are waiting, or else those who agreed the result.
                        match:
                          type: string
                          pattern: ^[0-9a-f]{24}$
                        name:
                          type: string
                      required:
                        - status
                        - officials
                        - match
                        - name
                      additionalProperties: false
                required:
                  - pending
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /standings:
    get:
      operationId: get_standings
      summary: Read a stage's standings
      tags:
        - Standings
      parameters:
        - schema:
            type: string
            maxLength: 64
          in: query
          name: division
          required: false
          description: A division's slug.
        - schema:
            type: string
          in: query
          name: stage
          required: false
          description: A stage's id or slug; by default, the last of the division.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  standings:
                    type: array
                    items:
                      $ref: "#/components/schemas/Standing"
                required:
                  - standings
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /external-points:
    get:
      operationId: get_external_points
      summary: List the external points
      tags:
        - Standings
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  external_points:
                    type: array
                    items:
                      $ref: "#/components/schemas/ExternalPoints"
                required:
                  - external_points
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    post:
      operationId: post_external_points
      summary: Add one external points, or several
      tags:
        - Standings
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
                - type: object
                  properties:
                    team:
                      type: string
                      pattern: ^[\p{L}\p{N}_-]{1,32}$
                    league_points:
                      type: number
                      minimum: -1000000000000
                      maximum: 1000000000000
                    game_points:
                      type: number
                      minimum: -1000000000000
                      maximum: 1000000000000
                    label:
                      type: string
                      maxLength: 4000
                  required:
                    - team
                    - league_points
                  additionalProperties: false
                  example:
                    team: ASH
                    league_points: 4
                    label: Design challenge
                - maxItems: 1000
                  type: array
                  items:
                    type: object
                    properties:
                      team:
                        type: string
                        pattern: ^[\p{L}\p{N}_-]{1,32}$
                      league_points:
                        type: number
                        minimum: -1000000000000
                        maximum: 1000000000000
                      game_points:
                        type: number
                        minimum: -1000000000000
                        maximum: 1000000000000
                      label:
                        type: string
                        maxLength: 4000
                    required:
                      - team
                      - league_points
                    additionalProperties: false
                    example:
                      team: ASH
                      league_points: 4
                      label: Design challenge
              example:
                team: ASH
                league_points: 4
                label: Design challenge
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
      security:
        - token: []
        - session: []
      x-role: scorer
      x-scope: competition
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/ExternalPoints"
                  - type: object
                    properties:
                      external_points:
                        type: array
                        items:
                          $ref: "#/components/schemas/ExternalPoints"
                    required:
                      - external_points
                    additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /external-points/{id}:
    get:
      operationId: get_external_points_by_id
      summary: Read one external points
      tags:
        - Standings
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ExternalPoints"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    patch:
      operationId: patch_external_points_by_id
      summary: Change one external points
      tags:
        - Standings
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                team:
                  type: string
                  pattern: ^[\p{L}\p{N}_-]{1,32}$
                league_points:
                  type: number
                  minimum: -1000000000000
                  maximum: 1000000000000
                game_points:
                  type: number
                  minimum: -1000000000000
                  maximum: 1000000000000
                label:
                  type: string
                  maxLength: 4000
              additionalProperties: false
              example:
                team: ASH
                league_points: 4
                label: Design challenge
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: scorer
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ExternalPoints"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    delete:
      operationId: delete_external_points_by_id
      summary: Delete one external points
      tags:
        - Standings
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: scorer
      x-scope: competition
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /awards:
    get:
      operationId: get_awards
      summary: Read the awards
      tags:
        - Standings
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  awards:
                    type: object
                    propertyNames:
                      type: string
                    additionalProperties:
                      type: array
                      items:
                        type: string
                    description: Codes by award. An award that is absent is undecided; an empty one goes to nobody.
                required:
                  - awards
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /awards/{name}:
    put:
      operationId: put_awards_by_name
      summary: Give an award, or override a computed one
      tags:
        - Standings
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                teams:
                  maxItems: 10000
                  type: array
                  items:
                    type: string
                    pattern: ^[\p{L}\p{N}_-]{1,32}$
                  description: Empty if nobody wins it.
              required:
                - teams
              additionalProperties: false
              example:
                teams:
                  - ASH
      parameters:
        - schema:
            type: string
            minLength: 1
            maxLength: 300
          in: path
          name: name
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  awards:
                    type: object
                    propertyNames:
                      type: string
                    additionalProperties:
                      type: array
                      items:
                        type: string
                    description: Codes by award. An award that is absent is undecided; an empty one goes to nobody.
                required:
                  - awards
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    delete:
      operationId: delete_awards_by_name
      summary: Take back an award that was given
      tags:
        - Standings
      parameters:
        - schema:
            type: string
            minLength: 1
            maxLength: 300
          in: path
          name: name
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /polls:
    get:
      operationId: get_polls
      summary: List the polls, oldest first
      tags:
        - Polls
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
        - schema:
            type: string
            enum:
              - posting
              - open
              - overdue
              - closed
              - failed
          in: query
          name: status
          required: false
        - schema:
            type: string
          in: query
          name: match_id
          required: false
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  polls:
                    type: array
                    items:
                      $ref: "#/components/schemas/Poll"
                required:
                  - polls
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    post:
      operationId: post_polls
      summary: Post a poll in a Discord channel
      tags:
        - Polls
      description: 201 once it is posted, 202 while the worker is still at it, 409 if no match is ready.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                channel_id:
                  type: string
                  pattern: ^\d{1,20}$
                hours:
                  default: 24
                  type: integer
                  minimum: 1
                  maximum: 768
                match_id:
                  description: By default, the first match that is ready, or the next rolling pair.
                  type: string
                stage:
                  description: The id or slug of the only stage to take that match from.
                  type: string
                  minLength: 1
                  maxLength: 300
                question:
                  description: By default, the one in the settings.
                  type: string
                  minLength: 1
                  maxLength: 200
              required:
                - channel_id
              additionalProperties: false
              example:
                channel_id: "1200000000000000001"
                hours: 23
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Poll"
        "202":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Poll"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /polls/{number}:
    get:
      operationId: get_polls_by_number
      summary: Read a poll, with its voters
      tags:
        - Polls
      parameters:
        - schema:
            type: integer
            minimum: 1
            maximum: 1000000000
          in: path
          name: number
          required: true
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Poll"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /entries/{code}/polls:
    get:
      operationId: get_entries_by_code_polls
      summary: List an entry's polls
      tags:
        - Polls
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
        - schema:
            type: string
          in: path
          name: code
          required: true
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  polls:
                    type: array
                    items:
                      $ref: "#/components/schemas/Poll"
                required:
                  - polls
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /polls/settings:
    get:
      operationId: get_polls_settings
      summary: Read the question, schedule and privacy of polls
      tags:
        - Polls
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PollSettings"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    patch:
      operationId: patch_polls_settings
      summary: Change the settings of polls
      tags:
        - Polls
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                question:
                  type: string
                  minLength: 1
                  maxLength: 200
                  description: What each poll asks.
                public_voters:
                  type: boolean
                  description: Shows everybody who voted for what.
                schedule:
                  anyOf:
                    - type: object
                      properties:
                        channel_id:
                          type: string
                          pattern: ^\d{1,20}$
                        polls_per_day:
                          type: integer
                          minimum: 1
                          maximum: 100
                        time:
                          type: string
                          pattern: ^([01]\d|2[0-3]):[0-5]\d$
                          description: In the competition's time zone.
                        hours:
                          default: null
                          anyOf:
                            - type: integer
                              minimum: 1
                              maximum: 768
                            - type: "null"
                          description: If null, each poll closes before the next day's are posted.
                      required:
                        - channel_id
                        - polls_per_day
                        - time
                      additionalProperties: false
                    - type: "null"
                  description: Posts polls every day; null stops that.
              additionalProperties: false
              example:
                schedule:
                  channel_id: "1200000000000000001"
                  polls_per_day: 2
                  time: 09:00
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PollSettings"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /polls/process:
    post:
      operationId: post_polls_process
      summary: Check on every poll now, skipping back-off but not rate limits
      tags:
        - Polls
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  polls:
                    type: array
                    items:
                      $ref: "#/components/schemas/Poll"
                required:
                  - polls
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /polls/{number}/end:
    post:
      operationId: post_polls_by_number_end
      summary: End a poll early, to be decided by its votes so far
      tags:
        - Polls
      parameters:
        - schema:
            type: integer
            minimum: 1
            maximum: 1000000000
          in: path
          name: number
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Poll"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /polls/{number}/cancel:
    post:
      operationId: post_polls_by_number_cancel
      summary: Cancel a poll, leaving its match to be polled again
      tags:
        - Polls
      parameters:
        - schema:
            type: integer
            minimum: 1
            maximum: 1000000000
          in: path
          name: number
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Poll"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /polls/{number}/decide:
    post:
      operationId: post_polls_by_number_decide
      summary: Decide a poll by hand
      tags:
        - Polls
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                winner:
                  type: string
                  pattern: ^[\p{L}\p{N}_-]{1,32}$
                  description: Enough by itself, and settles a tie for first place.
                scores:
                  type: object
                  propertyNames:
                    type: string
                    pattern: ^[\p{L}\p{N}_-]{1,32}$
                  additionalProperties:
                    type: number
                    minimum: -1000000000000
                    maximum: 1000000000000
                  description: Game points by code, or by side in a match between alliances. The highest wins.
                order:
                  maxItems: 64
                  type: array
                  items:
                    type: string
                    pattern: ^[\p{L}\p{N}_-]{1,32}$
                  description: The whole finishing order, which settles ties in a match of more than two.
              additionalProperties: false
              example:
                winner: LEM
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: integer
            minimum: 1
            maximum: 1000000000
          in: path
          name: number
          required: true
      security:
        - token: []
        - session: []
      x-role: scorer
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Poll"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /knockout/bracket:
    get:
      operationId: get_knockout_bracket
      summary: Read a knockout's results as a bracket string
      tags:
        - Pools
      parameters:
        - schema:
            type: string
            maxLength: 64
          in: query
          name: division
          required: false
          description: A division's slug.
        - schema:
            type: string
          in: query
          name: stage
          required: false
          description: A stage's id or slug; by default, the last of the division.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  bracket:
                    type: string
                    maxLength: 32768
                    description: A bracket string.
                required:
                  - bracket
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    put:
      operationId: put_knockout_bracket
      summary: Set all of a knockout's results from a bracket string
      tags:
        - Pools
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                bracket:
                  type: string
                  maxLength: 32768
                  description: A bracket string.
              required:
                - bracket
              additionalProperties: false
              example:
                bracket: R12X
      parameters:
        - schema:
            type: string
            maxLength: 64
          in: query
          name: division
          required: false
          description: A division's slug.
        - schema:
            type: string
          in: query
          name: stage
          required: false
          description: A stage's id or slug; by default, the last of the division.
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
      security:
        - token: []
        - session: []
      x-role: scorer
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  bracket:
                    type: string
                    maxLength: 32768
                    description: A bracket string.
                required:
                  - bracket
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /knockout/bracket/data:
    get:
      operationId: get_knockout_bracket_data
      summary: Read a knockout's regions, games, constants, pattern and empty bracket
      tags:
        - Pools
      parameters:
        - schema:
            type: string
            maxLength: 64
          in: query
          name: division
          required: false
          description: A division's slug.
        - schema:
            type: string
          in: query
          name: stage
          required: false
          description: A stage's id or slug; by default, the last of the division.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BracketData"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /pools:
    get:
      operationId: get_pools
      summary: List the prediction pools
      tags:
        - Pools
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  pools:
                    type: array
                    items:
                      $ref: "#/components/schemas/Pool"
                required:
                  - pools
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    post:
      operationId: post_pools
      summary: Open a pool on a knockout
      tags:
        - Pools
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                slug:
                  type: string
                  pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
                stage:
                  type: string
                  minLength: 1
                  maxLength: 300
                  description: A stage's id or slug. By default, the last knockout.
                name:
                  type: string
                  minLength: 1
                  maxLength: 300
                description:
                  type: string
                  maxLength: 4000
                scoring:
                  anyOf:
                    - type: string
                      minLength: 1
                      maxLength: 64
                      description: One of the stage's own systems, or a built-in one.
                    - anyOf:
                        - $ref: "#/components/schemas/PickPointsInput"
                        - type: number
                          minimum: 0
                          maximum: 100000000
                        - minItems: 1
                          maxItems: 64
                          type: array
                          items:
                            type: number
                            minimum: 0
                            maximum: 100000000
                        - minItems: 1
                          maxItems: 64
                          type: array
                          items:
                            minItems: 1
                            maxItems: 4096
                            type: array
                            items:
                              type: number
                              minimum: 0
                              maximum: 100000000
                  description: A system's name, or the points themselves. By default, standard.
                locks_at:
                  anyOf:
                    - type: string
                      format: date-time
                      example: 2030-06-01T10:00:00+01:00
                    - type: "null"
                  description: Predictions must be made before it. By default, the imported lock time.
                locks_on_play:
                  type: boolean
                  description: It also locks when the stage's first match is played. By default, true.
                max_predictions:
                  type: integer
                  minimum: 1
                  maximum: 5000
                  description: By default, 1000.
                tiebreak_question:
                  anyOf:
                    - type: string
                      minLength: 1
                      maxLength: 300
                    - type: "null"
                tiebreak_answer:
                  anyOf:
                    - type: integer
                      minimum: -1000000000
                      maximum: 1000000000
                    - type: "null"
                  description: Once set, the nearer guess wins a tie.
                fee:
                  type: number
                  minimum: 0
                  maximum: 100000000
                currency:
                  anyOf:
                    - type: string
                      pattern: ^[A-Z]{3}$
                    - type: "null"
                payouts:
                  maxItems: 100
                  type: array
                  items:
                    type: object
                    properties:
                      place:
                        anyOf:
                          - type: integer
                            minimum: 1
                            maximum: 10000
                          - type: string
                            enum:
                              - last
                      percent:
                        description: Of what the fixed amounts leave.
                        type: number
                        exclusiveMinimum: 0
                        maximum: 100
                        multipleOf: 0.01
                      amount:
                        type: number
                        exclusiveMinimum: 0
                        maximum: 100000000
                    required:
                      - place
                    additionalProperties: false
                  description: By default, all to first place.
                finder:
                  type: object
                  properties:
                    domain:
                      type: string
                      format: hostname
                      pattern: ^(?=.{1,253}\.?$)[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[-0-9a-zA-Z]{0,61}[0-9a-zA-Z])?)*\.?$
                      description: Links to this host, or to one below it, are searched.
                    tags:
                      maxItems: 20
                      type: array
                      items:
                        type: string
                        minLength: 1
                        maxLength: 100
                    require:
                      maxItems: 2
                      type: array
                      items:
                        type: string
                        enum:
                          - tags
                          - domain
                      description: What a message must have. By default, one of the tags if there are any.
                  additionalProperties: false
                  description: How a bracket is found in a pasted message.
                board_open:
                  type: boolean
                  description: Players may post messages. By default, true.
              required:
                - slug
              additionalProperties: false
              example:
                slug: office
                scoring: standard
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Pool"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /pools/{pool}:
    get:
      operationId: get_pools_by_pool
      summary: Read a pool's rules
      tags:
        - Pools
      parameters:
        - schema:
            type: string
          in: path
          name: pool
          required: true
          description: The pool's slug.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Pool"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    patch:
      operationId: patch_pools_by_pool
      summary: Change a pool's rules
      tags:
        - Pools
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                slug:
                  type: string
                  pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
                stage:
                  type: string
                  minLength: 1
                  maxLength: 300
                  description: A stage's id or slug. By default, the last knockout.
                name:
                  type: string
                  minLength: 1
                  maxLength: 300
                description:
                  type: string
                  maxLength: 4000
                scoring:
                  anyOf:
                    - type: string
                      minLength: 1
                      maxLength: 64
                      description: One of the stage's own systems, or a built-in one.
                    - anyOf:
                        - $ref: "#/components/schemas/PickPointsInput"
                        - type: number
                          minimum: 0
                          maximum: 100000000
                        - minItems: 1
                          maxItems: 64
                          type: array
                          items:
                            type: number
                            minimum: 0
                            maximum: 100000000
                        - minItems: 1
                          maxItems: 64
                          type: array
                          items:
                            minItems: 1
                            maxItems: 4096
                            type: array
                            items:
                              type: number
                              minimum: 0
                              maximum: 100000000
                  description: A system's name, or the points themselves. By default, standard.
                locks_at:
                  anyOf:
                    - type: string
                      format: date-time
                      example: 2030-06-01T10:00:00+01:00
                    - type: "null"
                  description: Predictions must be made before it. By default, the imported lock time.
                locks_on_play:
                  type: boolean
                  description: It also locks when the stage's first match is played. By default, true.
                max_predictions:
                  type: integer
                  minimum: 1
                  maximum: 5000
                  description: By default, 1000.
                tiebreak_question:
                  anyOf:
                    - type: string
                      minLength: 1
                      maxLength: 300
                    - type: "null"
                tiebreak_answer:
                  anyOf:
                    - type: integer
                      minimum: -1000000000
                      maximum: 1000000000
                    - type: "null"
                  description: Once set, the nearer guess wins a tie.
                fee:
                  type: number
                  minimum: 0
                  maximum: 100000000
                currency:
                  anyOf:
                    - type: string
                      pattern: ^[A-Z]{3}$
                    - type: "null"
                payouts:
                  maxItems: 100
                  type: array
                  items:
                    type: object
                    properties:
                      place:
                        anyOf:
                          - type: integer
                            minimum: 1
                            maximum: 10000
                          - type: string
                            enum:
                              - last
                      percent:
                        description: Of what the fixed amounts leave.
                        type: number
                        exclusiveMinimum: 0
                        maximum: 100
                        multipleOf: 0.01
                      amount:
                        type: number
                        exclusiveMinimum: 0
                        maximum: 100000000
                    required:
                      - place
                    additionalProperties: false
                  description: By default, all to first place.
                finder:
                  type: object
                  properties:
                    domain:
                      type: string
                      format: hostname
                      pattern: ^(?=.{1,253}\.?$)[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[-0-9a-zA-Z]{0,61}[0-9a-zA-Z])?)*\.?$
                      description: Links to this host, or to one below it, are searched.
                    tags:
                      maxItems: 20
                      type: array
                      items:
                        type: string
                        minLength: 1
                        maxLength: 100
                    require:
                      maxItems: 2
                      type: array
                      items:
                        type: string
                        enum:
                          - tags
                          - domain
                      description: What a message must have. By default, one of the tags if there are any.
                  additionalProperties: false
                  description: How a bracket is found in a pasted message.
                board_open:
                  type: boolean
                  description: Players may post messages. By default, true.
              additionalProperties: false
              example:
                tiebreak_answer: 151
      parameters:
        - schema:
            type: string
          in: path
          name: pool
          required: true
          description: The pool's slug.
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Pool"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    delete:
      operationId: delete_pools_by_pool
      summary: Delete a pool, its predictions and its board
      tags:
        - Pools
      parameters:
        - schema:
            type: string
          in: path
          name: pool
          required: true
          description: The pool's slug.
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /pools/{pool}/predictions:
    get:
      operationId: get_pools_by_pool_predictions
      summary: List a pool's predictions, by name
      tags:
        - Pools
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
        - schema:
            type: string
          in: path
          name: pool
          required: true
          description: The pool's slug.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  predictions:
                    type: array
                    items:
                      $ref: "#/components/schemas/PredictionSummary"
                required:
                  - predictions
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    post:
      operationId: post_pools_by_pool_predictions
      summary: Make a prediction
      tags:
        - Pools
      description: An admin may also send a list, or text/csv with the columns name, bracket and tiebreak.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
                - type: object
                  properties:
                    name:
                      type: string
                      minLength: 1
                      maxLength: 80
                    bracket:
                      type: string
                      maxLength: 32768
                      description: A bracket string.
                    picks:
                      anyOf:
                        - type: object
                          propertyNames:
                            type: string
                            maxLength: 64
                          additionalProperties:
                            anyOf:
                              - type: string
                                maxLength: 64
                                description: An entry's code.
                              - type: object
                                properties:
                                  winner:
                                    type: string
                                    maxLength: 64
                                    description: An entry's code.
                                  length:
                                    description: How many games the series takes.
                                    anyOf:
                                      - type: integer
                                        minimum: -9007199254740991
                                        maximum: 9007199254740991
                                      - type: "null"
                                required:
                                  - winner
                                additionalProperties: false
                        - type: array
                          items:
                            type: object
                            properties:
                              winner:
                                type: string
                                maxLength: 64
                                description: An entry's code.
                              length:
                                description: How many games the series takes.
                                anyOf:
                                  - type: integer
                                    minimum: -9007199254740991
                                    maximum: 9007199254740991
                                  - type: "null"
                              match:
                                type: string
                                maxLength: 64
                            required:
                              - winner
                              - match
                            additionalProperties: false
                      description: The winner of each game, by its match's id.
                    message:
                      anyOf:
                        - type: string
                          maxLength: 4000
                        - type: object
                          properties:
                            text:
                              anyOf:
                                - type: string
                                  maxLength: 4000
                                - maxItems: 100
                                  type: array
                                  items:
                                    type: string
                                    maxLength: 4000
                            urls:
                              maxItems: 100
                              type: array
                              items:
                                type: string
                                maxLength: 4000
                            tags:
                              maxItems: 100
                              type: array
                              items:
                                type: string
                                maxLength: 4000
                          additionalProperties: false
                      description: A message that holds a bracket string.
                    tiebreak:
                      type: integer
                      minimum: -1000000000
                      maximum: 1000000000
                      description: A guess at the pool's tiebreak question. By default, 100.
                  required:
                    - name
                  additionalProperties: false
                  example:
                    name: Ada
                    bracket: R121
                - maxItems: 5000
                  type: array
                  items:
                    type: object
                    properties:
                      name:
                        type: string
                        minLength: 1
                        maxLength: 80
                      bracket:
                        type: string
                        maxLength: 32768
                        description: A bracket string.
                      picks:
                        anyOf:
                          - type: object
                            propertyNames:
                              type: string
                              maxLength: 64
                            additionalProperties:
                              anyOf:
                                - type: string
                                  maxLength: 64
                                  description: An entry's code.
                                - type: object
                                  properties:
                                    winner:
                                      type: string
                                      maxLength: 64
                                      description: An entry's code.
                                    length:
                                      description: How many games the series takes.
                                      anyOf:
                                        - type: integer
                                          minimum: -9007199254740991
                                          maximum: 9007199254740991
                                        - type: "null"
                                  required:
                                    - winner
                                  additionalProperties: false
                          - type: array
                            items:
                              type: object
                              properties:
                                winner:
                                  type: string
                                  maxLength: 64
                                  description: An entry's code.
                                length:
                                  description: How many games the series takes.
                                  anyOf:
                                    - type: integer
                                      minimum: -9007199254740991
                                      maximum: 9007199254740991
                                    - type: "null"
                                match:
                                  type: string
                                  maxLength: 64
                              required:
                                - winner
                                - match
                              additionalProperties: false
                        description: The winner of each game, by its match's id.
                      message:
                        anyOf:
                          - type: string
                            maxLength: 4000
                          - type: object
                            properties:
                              text:
                                anyOf:
                                  - type: string
                                    maxLength: 4000
                                  - maxItems: 100
                                    type: array
                                    items:
                                      type: string
                                      maxLength: 4000
                              urls:
                                maxItems: 100
                                type: array
                                items:
                                  type: string
                                  maxLength: 4000
                              tags:
                                maxItems: 100
                                type: array
                                items:
                                  type: string
                                  maxLength: 4000
                            additionalProperties: false
                        description: A message that holds a bracket string.
                      tiebreak:
                        type: integer
                        minimum: -1000000000
                        maximum: 1000000000
                        description: A guess at the pool's tiebreak question. By default, 100.
                    required:
                      - name
                    additionalProperties: false
                    example:
                      name: Ada
                      bracket: R121
                - type: string
                  format: binary
                  description: The file.
              example:
                name: Ada
                bracket: R121
      parameters:
        - schema:
            type: string
          in: path
          name: pool
          required: true
          description: The pool's slug.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - type: object
                    properties:
                      id:
                        type: string
                        pattern: ^[0-9a-f]{24}$
                      name:
                        type: string
                      late:
                        type: boolean
                        description: An admin made or changed it after the lock.
                      muted:
                        description: Shown to admins.
                        type: boolean
                      hidden:
                        type: boolean
                        description: Until the lock, all that depends on a pick is null, unless it is your own.
                      complete:
                        description: False if the draw has changed, and some picks no longer fit it.
                        type:
                          - boolean
                          - "null"
                      bracket:
                        anyOf:
                          - type: string
                            maxLength: 32768
                            description: A bracket string.
                          - type: "null"
                      score:
                        type:
                          - number
                          - "null"
                      remaining:
                        description: What the picks that can still come true are worth.
                        type:
                          - number
                          - "null"
                      max_possible:
                        type:
                          - number
                          - "null"
                      rounds:
                        anyOf:
                          - type: array
                            items:
                              type: number
                          - type: "null"
                        description: Correct picks in each round.
                      bonus:
                        anyOf:
                          - type: array
                            items:
                              type: number
                          - type: "null"
                        description: Series bonuses in each round.
                      round_points:
                        anyOf:
                          - type: array
                            items:
                              type: number
                          - type: "null"
                      tiebreak:
                        anyOf:
                          - type: integer
                            minimum: -9007199254740991
                            maximum: 9007199254740991
                          - type: "null"
                      created_at:
                        type: string
                        format: date-time
                        pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                      updated_at:
                        type: string
                        format: date-time
                        pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                      edit_key:
                        type: string
                        description: Shown only now. Send it as X-Edit-Key.
                    required:
                      - id
                      - name
                      - late
                      - hidden
                      - complete
                      - bracket
                      - score
                      - remaining
                      - max_possible
                      - rounds
                      - bonus
                      - round_points
                      - tiebreak
                      - created_at
                      - updated_at
                      - edit_key
                    additionalProperties: false
                  - type: object
                    properties:
                      predictions:
                        type: array
                        items:
                          type: object
                          properties:
                            id:
                              type: string
                              pattern: ^[0-9a-f]{24}$
                            name:
                              type: string
                            late:
                              type: boolean
                              description: An admin made or changed it after the lock.
                            muted:
                              description: Shown to admins.
                              type: boolean
                            hidden:
                              type: boolean
                              description: Until the lock, all that depends on a pick is null, unless it is your own.
                            complete:
                              description: False if the draw has changed, and some picks no longer fit it.
                              type:
                                - boolean
                                - "null"
                            bracket:
                              anyOf:
                                - type: string
                                  maxLength: 32768
                                  description: A bracket string.
                                - type: "null"
                            score:
                              type:
                                - number
                                - "null"
                            remaining:
                              description: What the picks that can still come true are worth.
                              type:
                                - number
                                - "null"
                            max_possible:
                              type:
                                - number
                                - "null"
                            rounds:
                              anyOf:
                                - type: array
                                  items:
                                    type: number
                                - type: "null"
                              description: Correct picks in each round.
                            bonus:
                              anyOf:
                                - type: array
                                  items:
                                    type: number
                                - type: "null"
                              description: Series bonuses in each round.
                            round_points:
                              anyOf:
                                - type: array
                                  items:
                                    type: number
                                - type: "null"
                            tiebreak:
                              anyOf:
                                - type: integer
                                  minimum: -9007199254740991
                                  maximum: 9007199254740991
                                - type: "null"
                            created_at:
                              type: string
                              format: date-time
                              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                            updated_at:
                              type: string
                              format: date-time
                              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                            edit_key:
                              type: string
                              description: Shown only now. Send it as X-Edit-Key.
                          required:
                            - id
                            - name
                            - late
                            - hidden
                            - complete
                            - bracket
                            - score
                            - remaining
                            - max_possible
                            - rounds
                            - bonus
                            - round_points
                            - tiebreak
                            - created_at
                            - updated_at
                            - edit_key
                          additionalProperties: false
                      notices:
                        type: array
                        items:
                          type: string
                    required:
                      - predictions
                    additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /pools/{pool}/predictions/{id}:
    get:
      operationId: get_pools_by_pool_predictions_by_id
      summary: Read one prediction, pick by pick
      tags:
        - Pools
      parameters:
        - schema:
            type: string
          in: path
          name: pool
          required: true
          description: The pool's slug.
        - schema:
            type: string
          in: path
          name: id
          required: true
        - schema:
            type: string
          in: header
          name: x-edit-key
          required: false
          description: The key that came with a prediction. An admin needs none.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Prediction"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    patch:
      operationId: patch_put_pools_by_pool_predictions_by_id
      summary: Change a prediction
      tags:
        - Pools
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  type: string
                  minLength: 1
                  maxLength: 80
                bracket:
                  type: string
                  maxLength: 32768
                  description: A bracket string.
                picks:
                  anyOf:
                    - type: object
                      propertyNames:
                        type: string
                        maxLength: 64
                      additionalProperties:
                        anyOf:
                          - type: string
                            maxLength: 64
                            description: An entry's code.
                          - type: object
                            properties:
                              winner:
                                type: string
                                maxLength: 64
                                description: An entry's code.
                              length:
                                description: How many games the series takes.
                                anyOf:
                                  - type: integer
                                    minimum: -9007199254740991
                                    maximum: 9007199254740991
                                  - type: "null"
                            required:
                              - winner
                            additionalProperties: false
                    - type: array
                      items:
                        type: object
                        properties:
                          winner:
                            type: string
                            maxLength: 64
                            description: An entry's code.
                          length:
                            description: How many games the series takes.
                            anyOf:
                              - type: integer
                                minimum: -9007199254740991
                                maximum: 9007199254740991
                              - type: "null"
                          match:
                            type: string
                            maxLength: 64
                        required:
                          - winner
                          - match
                        additionalProperties: false
                  description: The winner of each game, by its match's id.
                message:
                  anyOf:
                    - type: string
                      maxLength: 4000
                    - type: object
                      properties:
                        text:
                          anyOf:
                            - type: string
                              maxLength: 4000
                            - maxItems: 100
                              type: array
                              items:
                                type: string
                                maxLength: 4000
                        urls:
                          maxItems: 100
                          type: array
                          items:
                            type: string
                            maxLength: 4000
                        tags:
                          maxItems: 100
                          type: array
                          items:
                            type: string
                            maxLength: 4000
                      additionalProperties: false
                  description: A message that holds a bracket string.
                tiebreak:
                  type: integer
                  minimum: -1000000000
                  maximum: 1000000000
                  description: A guess at the pool's tiebreak question. By default, 100.
                muted:
                  description: "For an admin: stops this player from posting to the board."
                  type: boolean
              additionalProperties: false
              example:
                tiebreak: 140
      parameters:
        - schema:
            type: string
          in: path
          name: pool
          required: true
          description: The pool's slug.
        - schema:
            type: string
          in: path
          name: id
          required: true
        - schema:
            type: string
          in: header
          name: x-edit-key
          required: false
          description: The key that came with a prediction. An admin needs none.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Prediction"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    put:
      operationId: patch_put_pools_by_pool_predictions_by_id
      summary: Change a prediction
      tags:
        - Pools
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  type: string
                  minLength: 1
                  maxLength: 80
                bracket:
                  type: string
                  maxLength: 32768
                  description: A bracket string.
                picks:
                  anyOf:
                    - type: object
                      propertyNames:
                        type: string
                        maxLength: 64
                      additionalProperties:
                        anyOf:
                          - type: string
                            maxLength: 64
                            description: An entry's code.
                          - type: object
                            properties:
                              winner:
                                type: string
                                maxLength: 64
                                description: An entry's code.
                              length:
                                description: How many games the series takes.
                                anyOf:
                                  - type: integer
                                    minimum: -9007199254740991
                                    maximum: 9007199254740991
                                  - type: "null"
                            required:
                              - winner
                            additionalProperties: false
                    - type: array
                      items:
                        type: object
                        properties:
                          winner:
                            type: string
                            maxLength: 64
                            description: An entry's code.
                          length:
                            description: How many games the series takes.
                            anyOf:
                              - type: integer
                                minimum: -9007199254740991
                                maximum: 9007199254740991
                              - type: "null"
                          match:
                            type: string
                            maxLength: 64
                        required:
                          - winner
                          - match
                        additionalProperties: false
                  description: The winner of each game, by its match's id.
                message:
                  anyOf:
                    - type: string
                      maxLength: 4000
                    - type: object
                      properties:
                        text:
                          anyOf:
                            - type: string
                              maxLength: 4000
                            - maxItems: 100
                              type: array
                              items:
                                type: string
                                maxLength: 4000
                        urls:
                          maxItems: 100
                          type: array
                          items:
                            type: string
                            maxLength: 4000
                        tags:
                          maxItems: 100
                          type: array
                          items:
                            type: string
                            maxLength: 4000
                      additionalProperties: false
                  description: A message that holds a bracket string.
                tiebreak:
                  type: integer
                  minimum: -1000000000
                  maximum: 1000000000
                  description: A guess at the pool's tiebreak question. By default, 100.
                muted:
                  description: "For an admin: stops this player from posting to the board."
                  type: boolean
              additionalProperties: false
              example:
                tiebreak: 140
      parameters:
        - schema:
            type: string
          in: path
          name: pool
          required: true
          description: The pool's slug.
        - schema:
            type: string
          in: path
          name: id
          required: true
        - schema:
            type: string
          in: header
          name: x-edit-key
          required: false
          description: The key that came with a prediction. An admin needs none.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Prediction"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    delete:
      operationId: delete_pools_by_pool_predictions_by_id
      summary: Withdraw a prediction, with its messages
      tags:
        - Pools
      parameters:
        - schema:
            type: string
          in: path
          name: pool
          required: true
          description: The pool's slug.
        - schema:
            type: string
          in: path
          name: id
          required: true
        - schema:
            type: string
          in: header
          name: x-edit-key
          required: false
          description: The key that came with a prediction. An admin needs none.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /pools/{pool}/predictions/{id}/key:
    post:
      operationId: post_pools_by_pool_predictions_by_id_key
      summary: Replace a lost edit key
      tags:
        - Pools
      parameters:
        - schema:
            type: string
          in: path
          name: pool
          required: true
          description: The pool's slug.
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  edit_key:
                    type: string
                    description: Shown only now. Send it as X-Edit-Key.
                required:
                  - edit_key
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /pools/{pool}/leaderboard:
    get:
      operationId: get_pools_by_pool_leaderboard
      summary: Read a pool's leaderboard
      tags:
        - Pools
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
        - schema:
            type: string
          in: path
          name: pool
          required: true
          description: The pool's slug.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  leaderboard:
                    type: array
                    items:
                      $ref: "#/components/schemas/LeaderboardRow"
                  hidden:
                    type: boolean
                    description: Until the lock, all that depends on a pick is null, and rows are in entry order.
                  games:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                  games_played:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                  teams_left:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                  pot:
                    type: number
                required:
                  - leaderboard
                  - hidden
                  - games
                  - games_played
                  - teams_left
                  - pot
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /pools/{pool}/games:
    get:
      operationId: get_pools_by_pool_games
      summary: List the games to pick
      tags:
        - Pools
      parameters:
        - schema:
            type: string
          in: path
          name: pool
          required: true
          description: The pool's slug.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  games:
                    type: array
                    items:
                      $ref: "#/components/schemas/Game"
                required:
                  - games
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /pools/{pool}/regions:
    get:
      operationId: get_pools_by_pool_regions
      summary: List each region's teams
      tags:
        - Pools
      parameters:
        - schema:
            type: string
          in: path
          name: pool
          required: true
          description: The pool's slug.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  regions:
                    type: array
                    items:
                      $ref: "#/components/schemas/Region"
                required:
                  - regions
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /pools/{pool}/crowd:
    get:
      operationId: get_pools_by_pool_crowd
      summary: Read how many picked each team in each game
      tags:
        - Pools
      parameters:
        - schema:
            type: string
          in: path
          name: pool
          required: true
          description: The pool's slug.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  predictions:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                  games:
                    type: array
                    items:
                      type: object
                      properties:
                        match:
                          type: string
                          pattern: ^[0-9a-f]{24}$
                        name:
                          type: string
                        round:
                          type: integer
                          minimum: -9007199254740991
                          maximum: 9007199254740991
                        region:
                          type: string
                        sides:
                          type: array
                          items:
                            type: object
                            properties:
                              from:
                                anyOf:
                                  - type: string
                                    pattern: ^[0-9a-f]{24}$
                                  - type: "null"
                              team:
                                type:
                                  - string
                                  - "null"
                            required:
                              - from
                              - team
                            additionalProperties: false
                          description: "Top first: the game that each side comes from, and who really stands there."
                        winner:
                          type:
                            - string
                            - "null"
                        length:
                          anyOf:
                            - type: integer
                              minimum: -9007199254740991
                              maximum: 9007199254740991
                            - type: "null"
                        picks:
                          type: array
                          items:
                            type: object
                            properties:
                              code:
                                type: string
                              name:
                                type: string
                              count:
                                type: integer
                                minimum: -9007199254740991
                                maximum: 9007199254740991
                              share:
                                type: number
                            required:
                              - code
                              - name
                              - count
                              - share
                            additionalProperties: false
                          description: Most picked first.
                      required:
                        - match
                        - name
                        - round
                        - region
                        - sides
                        - winner
                        - length
                        - picks
                      additionalProperties: false
                required:
                  - predictions
                  - games
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /pools/{pool}/final-four:
    get:
      operationId: get_pools_by_pool_final_four
      summary: Read who is paid for each way the last games can go
      tags:
        - Pools
      parameters:
        - schema:
            type: string
          in: path
          name: pool
          required: true
          description: The pool's slug.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  pot:
                    type: number
                  prizes:
                    type: array
                    items:
                      type: object
                      properties:
                        place:
                          anyOf:
                            - type: integer
                              minimum: 1
                              maximum: 10000
                            - type: string
                              enum:
                                - last
                        amount:
                          type: number
                      required:
                        - place
                        - amount
                      additionalProperties: false
                    description: What each paid place is worth, if nobody is level.
                  outcomes:
                    type: array
                    items:
                      type: object
                      properties:
                        finalists:
                          type: array
                          items:
                            type: object
                            properties:
                              code:
                                type: string
                              name:
                                type: string
                            required:
                              - code
                              - name
                            additionalProperties: false
                        champion:
                          anyOf:
                            - type: object
                              properties:
                                code:
                                  type: string
                                name:
                                  type: string
                              required:
                                - code
                                - name
                              additionalProperties: false
                            - type: "null"
                        winners:
                          type: object
                          propertyNames:
                            type: string
                            pattern: ^[0-9a-f]{24}$
                          additionalProperties:
                            type: string
                          description: The winner of each game that is still open, by its match.
                        paid:
                          type: array
                          items:
                            type: object
                            properties:
                              id:
                                type: string
                                pattern: ^[0-9a-f]{24}$
                              name:
                                type: string
                              rank:
                                type: integer
                                minimum: -9007199254740991
                                maximum: 9007199254740991
                              score:
                                type: number
                              payout:
                                type: number
                            required:
                              - id
                              - name
                              - rank
                              - score
                              - payout
                            additionalProperties: false
                          description: Everybody who is first or is paid.
                      required:
                        - finalists
                        - champion
                        - winners
                        - paid
                      additionalProperties: false
                required:
                  - pot
                  - prizes
                  - outcomes
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /pools/{pool}/chances:
    get:
      operationId: get_pools_by_pool_chances
      summary: Read each player's chance to win
      tags:
        - Pools
      parameters:
        - schema:
            type: string
          in: path
          name: pool
          required: true
          description: The pool's slug.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  exact:
                    type: boolean
                  outcomes:
                    type: number
                    description: "How many were counted: all of them if exact, or else the size of the sample."
                  open_games:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                    description: There are 2 to this power outcomes in all.
                  error:
                    type: number
                    description: The largest of the players' errors.
                  chances:
                    type: array
                    items:
                      $ref: "#/components/schemas/Chance"
                required:
                  - exact
                  - outcomes
                  - open_games
                  - error
                  - chances
                additionalProperties: false
        "202":
          description: They are being worked out. Ask again in a moment.
          content:
            application/json:
              schema:
                type: object
                properties:
                  progress:
                    type: number
                    description: From 0 to 1.
                required:
                  - progress
                additionalProperties: false
                description: They are being worked out. Ask again in a moment.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /pools/{pool}/messages:
    get:
      operationId: get_pools_by_pool_messages
      summary: Read a pool's board, newest first
      tags:
        - Pools
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            type: string
          in: path
          name: pool
          required: true
          description: The pool's slug.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  messages:
                    type: array
                    items:
                      $ref: "#/components/schemas/PoolMessage"
                required:
                  - messages
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    post:
      operationId: post_pools_by_pool_messages
      summary: Post to a pool's board
      tags:
        - Pools
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                text:
                  type: string
                  minLength: 1
                  maxLength: 1000
              required:
                - text
              additionalProperties: false
              example:
                text: Good luck, all.
      parameters:
        - schema:
            type: string
          in: path
          name: pool
          required: true
          description: The pool's slug.
        - schema:
            type: string
          in: header
          name: x-edit-key
          required: false
          description: The key that came with a prediction. An admin needs none.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PoolMessage"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /pools/{pool}/messages/{id}:
    delete:
      operationId: delete_pools_by_pool_messages_by_id
      summary: Delete a message
      tags:
        - Pools
      parameters:
        - schema:
            type: string
          in: path
          name: pool
          required: true
          description: The pool's slug.
        - schema:
            type: string
          in: path
          name: id
          required: true
        - schema:
            type: string
          in: header
          name: x-edit-key
          required: false
          description: The key that came with a prediction. An admin needs none.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /directory/teams:
    get:
      operationId: get_directory_teams
      summary: List the teams of every competition
      tags:
        - Directory
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
        - schema:
            type: string
          in: query
          name: q
          required: false
          description: Part of the name, in any case.
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  teams:
                    type: array
                    items:
                      $ref: "#/components/schemas/DirectoryTeam"
                required:
                  - teams
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    post:
      operationId: post_directory_teams
      summary: Add a team without entering it
      tags:
        - Directory
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  type: string
                  minLength: 1
                  maxLength: 300
                number:
                  description: Unique on the server.
                  anyOf:
                    - type: integer
                      minimum: 1
                      maximum: 1000000000
                    - type: "null"
                attributes:
                  type: object
                  propertyNames:
                    type: string
                  additionalProperties: {}
                members:
                  description: The ids of its people, who are entered along with it.
                  maxItems: 100
                  type: array
                  items:
                    type: string
                    pattern: ^[0-9a-f]{24}$
              required:
                - name
              additionalProperties: false
              example:
                name: Hillside School
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: server
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  id:
                    type: string
                    pattern: ^[0-9a-f]{24}$
                  name:
                    type: string
                    minLength: 1
                    maxLength: 300
                  number:
                    anyOf:
                      - type: integer
                        minimum: 1
                        maximum: 1000000000
                      - type: "null"
                  members:
                    maxItems: 100
                    type: array
                    items:
                      type: string
                      pattern: ^[0-9a-f]{24}$
                  attributes:
                    type: object
                    propertyNames:
                      type: string
                    additionalProperties: {}
                  created_at:
                    type: string
                    format: date-time
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                  updated_at:
                    type: string
                    format: date-time
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                required:
                  - id
                  - name
                  - number
                  - members
                  - attributes
                  - created_at
                  - updated_at
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /directory/teams/{id}:
    get:
      operationId: get_directory_teams_by_id
      summary: Read one team, with its entries
      tags:
        - Directory
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DirectoryTeam"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    patch:
      operationId: patch_directory_teams_by_id
      summary: Change a team
      tags:
        - Directory
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  type: string
                  minLength: 1
                  maxLength: 300
                number:
                  description: Unique on the server.
                  anyOf:
                    - type: integer
                      minimum: 1
                      maximum: 1000000000
                    - type: "null"
                attributes:
                  type: object
                  propertyNames:
                    type: string
                  additionalProperties: {}
                members:
                  description: The ids of its people, who are entered along with it.
                  maxItems: 100
                  type: array
                  items:
                    type: string
                    pattern: ^[0-9a-f]{24}$
              additionalProperties: false
              example:
                attributes:
                  town: Hillside
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  id:
                    type: string
                    pattern: ^[0-9a-f]{24}$
                  name:
                    type: string
                    minLength: 1
                    maxLength: 300
                  number:
                    anyOf:
                      - type: integer
                        minimum: 1
                        maximum: 1000000000
                      - type: "null"
                  members:
                    maxItems: 100
                    type: array
                    items:
                      type: string
                      pattern: ^[0-9a-f]{24}$
                  attributes:
                    type: object
                    propertyNames:
                      type: string
                    additionalProperties: {}
                  created_at:
                    type: string
                    format: date-time
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                  updated_at:
                    type: string
                    format: date-time
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                required:
                  - id
                  - name
                  - number
                  - members
                  - attributes
                  - created_at
                  - updated_at
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    delete:
      operationId: delete_directory_teams_by_id
      summary: Delete a team that has no entries
      tags:
        - Directory
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: server
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /batch:
    post:
      operationId: post_batch
      summary: Apply several writes, all or nothing
      tags:
        - Competitions
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                steps:
                  minItems: 1
                  maxItems: 1000
                  type: array
                  items:
                    type: object
                    properties:
                      method:
                        type: string
                        enum:
                          - POST
                          - PUT
                          - PATCH
                          - DELETE
                      path:
                        type: string
                        maxLength: 2000
                        pattern: ^\/[!-~]*$
                        description: With any query. A competition's route is under the batch's own mount unless it names another.
                      body: {}
                      if_match:
                        description: An ETag from before the batch.
                        type: string
                        maxLength: 200
                        pattern: ^[ -~]*$
                    required:
                      - method
                      - path
                    additionalProperties: false
              required:
                - steps
              additionalProperties: false
              example:
                steps:
                  - method: POST
                    path: /entries
                    body:
                      - name: Ashford
                      - name: Bayside
                  - method: POST
                    path: /stages
                    body:
                      format: single-elimination
      security:
        - token: []
        - session: []
      x-role: scout
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  results:
                    type: array
                    items:
                      type: object
                      properties:
                        status:
                          type: integer
                          minimum: -9007199254740991
                          maximum: 9007199254740991
                        body: {}
                      required:
                        - status
                      additionalProperties: false
                required:
                  - results
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /webhooks:
    get:
      operationId: get_webhooks
      summary: List the webhooks
      tags:
        - Webhooks
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  webhooks:
                    type: array
                    items:
                      $ref: "#/components/schemas/Webhook"
                required:
                  - webhooks
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    post:
      operationId: post_webhooks
      summary: Send events to an address from now on
      tags:
        - Webhooks
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                url:
                  type: string
                  maxLength: 2000
                  pattern: ^[!-~]+$
                topics:
                  description: Nouns or whole types of the event log. By default, all.
                  minItems: 1
                  maxItems: 50
                  type: array
                  items:
                    type: string
                    pattern: ^(\*|[a-z_]{1,40}(\.([a-z_]{1,40}|\*))?)$
                competition:
                  description: By default, every competition and the server's own events.
                  type: string
                  pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
              required:
                - url
              additionalProperties: false
              example:
                url: https://scores.example/hook
                topics:
                  - result
                  - delay.created
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: server
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  id:
                    type: string
                    pattern: ^[0-9a-f]{24}$
                  url:
                    type: string
                  topics:
                    type: array
                    items:
                      type: string
                  competition:
                    type:
                      - string
                      - "null"
                  paused:
                    type: boolean
                  cursor:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                    description: The id of the last event that has been dealt with.
                  problem:
                    description: Why the last attempt failed.
                    type:
                      - string
                      - "null"
                  created_at:
                    type: string
                    format: date-time
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                  secret:
                    type: string
                    description: Signs each delivery. Shown this once.
                required:
                  - id
                  - url
                  - topics
                  - competition
                  - paused
                  - cursor
                  - problem
                  - created_at
                  - secret
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /webhooks/{id}:
    get:
      operationId: get_webhooks_by_id
      summary: Read one webhook
      tags:
        - Webhooks
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Webhook"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    patch:
      operationId: patch_webhooks_by_id
      summary: Change, pause or retry a webhook
      tags:
        - Webhooks
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                url:
                  type: string
                  maxLength: 2000
                  pattern: ^[!-~]+$
                topics:
                  description: Nouns or whole types of the event log. By default, all.
                  minItems: 1
                  maxItems: 50
                  type: array
                  items:
                    type: string
                    pattern: ^(\*|[a-z_]{1,40}(\.([a-z_]{1,40}|\*))?)$
                paused:
                  type: boolean
                  description: Events wait, and are sent when it is resumed.
              additionalProperties: false
              example:
                paused: true
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Webhook"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    delete:
      operationId: delete_webhooks_by_id
      summary: Delete a webhook
      tags:
        - Webhooks
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: server
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /webhooks/{id}/deliveries:
    get:
      operationId: get_webhooks_by_id_deliveries
      summary: List a webhook's latest attempts, newest first
      tags:
        - Webhooks
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  deliveries:
                    type: array
                    items:
                      $ref: "#/components/schemas/Delivery"
                required:
                  - deliveries
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /published:
    get:
      operationId: get_published
      summary: Read the public rows that a follower copies
      tags:
        - Other servers
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Published"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /follows:
    get:
      operationId: get_follows
      summary: List the competitions that follow another server
      tags:
        - Other servers
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  follows:
                    type: array
                    items:
                      $ref: "#/components/schemas/Follow"
                required:
                  - follows
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    post:
      operationId: post_follows
      summary: Copy another server's competition, and keep it up to date
      tags:
        - Other servers
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                url:
                  type: string
                  maxLength: 2000
                  pattern: ^[!-~]+$
                  description: The competition's address on the other server.
                slug:
                  description: For the copy here; by default, the one it has there.
                  type: string
                  pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
                every_seconds:
                  type: integer
                  minimum: 1
                  maximum: 86400
                default:
                  type: boolean
                  enum:
                    - true
              required:
                - url
              additionalProperties: false
              example:
                url: https://results.example/competitions/spring-cup
                every_seconds: 30
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: server
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Follow"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /follows/{slug}/check:
    post:
      operationId: post_follows_by_slug_check
      summary: Ask the other server now
      tags:
        - Other servers
      parameters:
        - schema:
            type: string
          in: path
          name: slug
          required: true
          description: Of the copy here.
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Follow"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /follows/{slug}:
    patch:
      operationId: patch_follows_by_slug
      summary: Change where or how often to ask
      tags:
        - Other servers
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                url:
                  type: string
                  maxLength: 2000
                  pattern: ^[!-~]+$
                  description: The competition's address on the other server.
                every_seconds:
                  type: integer
                  minimum: 1
                  maximum: 86400
              additionalProperties: false
              example:
                every_seconds: 5
      parameters:
        - schema:
            type: string
          in: path
          name: slug
          required: true
          description: Of the copy here.
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Follow"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    delete:
      operationId: delete_follows_by_slug
      summary: Stop following, and keep the copy
      tags:
        - Other servers
      parameters:
        - schema:
            type: string
          in: path
          name: slug
          required: true
          description: Of the copy here.
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: server
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /deployments/{id}:
    get:
      operationId: get_deployments_by_id
      summary: Read what a deployment would replace
      tags:
        - Other servers
      parameters:
        - schema:
            type: string
            pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
          in: query
          name: slug
          required: true
        - schema:
            type: string
            pattern: ^[0-9a-f]{24}$
          in: path
          name: id
          required: true
          description: The competition's id on the sending server.
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  holding:
                    anyOf:
                      - $ref: "#/components/schemas/Holding"
                      - type: "null"
                required:
                  - holding
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    put:
      operationId: put_deployments_by_id
      summary: Take a competition from matchdesk deploy
      tags:
        - Other servers
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                document:
                  description: An export.
                state:
                  type: string
                  pattern: ^[0-9a-f]{40}$
                mark:
                  type: object
                  properties:
                    revision:
                      type: integer
                      minimum: 0
                      maximum: 2147483647
                    digest:
                      type: string
                      pattern: ^[0-9a-f]{0,40}$
                  required:
                    - revision
                    - digest
                replaces:
                  anyOf:
                    - type: string
                      pattern: ^[0-9a-f]{40}$
                    - type: "null"
                  description: The state that the sender saw here, and agreed to replace.
              required:
                - document
                - state
                - mark
                - replaces
              additionalProperties: false
              example:
                document: {}
                state: "0000000000000000000000000000000000000000"
                mark:
                  revision: 1
                  digest: ""
                replaces: null
      parameters:
        - schema:
            type: string
            pattern: ^[0-9a-f]{24}$
          in: path
          name: id
          required: true
          description: The competition's id on the sending server.
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  holding:
                    anyOf:
                      - $ref: "#/components/schemas/Holding"
                      - type: "null"
                required:
                  - holding
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /teams/{code}/matches:
    get:
      operationId: get_teams_by_code_matches
      summary: List a team's matches
      tags:
        - Relationships
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
        - schema:
            type: string
          in: path
          name: code
          required: true
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  matches:
                    type: array
                    items:
                      type: object
                      properties:
                        id:
                          type: string
                          pattern: ^[0-9a-f]{24}$
                          description: Never changes, unlike the number.
                        num:
                          type: integer
                          minimum: -9007199254740991
                          maximum: 9007199254740991
                        display_name:
                          type: string
                        type:
                          type: string
                          enum:
                            - league
                            - knockout
                            - tiebreaker
                        stage:
                          anyOf:
                            - type: string
                              pattern: ^[0-9a-f]{24}$
                            - type: "null"
                        parent:
                          description: The series or team tie that it is part of, which has no arena or time itself.
                          type: string
                          pattern: ^[0-9a-f]{24}$
                        round:
                          type: integer
                          minimum: -9007199254740991
                          maximum: 9007199254740991
                        bracket:
                          type: string
                        status:
                          type: string
                          enum:
                            - waiting
                            - ready
                            - live
                            - done
                            - skipped
                            - cancelled
                        arena:
                          type:
                            - string
                            - "null"
                        teams:
                          type: array
                          items:
                            type:
                              - string
                              - "null"
                          description: "By corner: a code, null if empty, or ??? if not yet known."
                        slots:
                          description: Where the entrants come from, unless the match simply lists them.
                          type: array
                          items:
                            $ref: "#/components/schemas/MatchSlot"
                        sides:
                          description: The alliances, in a match that has them.
                          type: array
                          items:
                            $ref: "#/components/schemas/Side"
                        times:
                          anyOf:
                            - type: object
                              properties:
                                slot:
                                  type: object
                                  properties:
                                    start:
                                      type: string
                                      format: date-time
                                      example: 2030-06-01T11:00:00+01:00
                                    end:
                                      type: string
                                      format: date-time
                                      example: 2030-06-01T11:00:00+01:00
                                  required:
                                    - start
                                    - end
                                  additionalProperties: false
                                game:
                                  type: object
                                  properties:
                                    start:
                                      type: string
                                      format: date-time
                                      example: 2030-06-01T11:00:00+01:00
                                    end:
                                      type: string
                                      format: date-time
                                      example: 2030-06-01T11:00:00+01:00
                                  required:
                                    - start
                                    - end
                                  additionalProperties: false
                                staging:
                                  type: object
                                  properties:
                                    opens:
                                      type: string
                                      format: date-time
                                      example: 2030-06-01T11:00:00+01:00
                                    closes:
                                      type: string
                                      format: date-time
                                      example: 2030-06-01T11:00:00+01:00
                                    signal_teams:
                                      type: string
                                      format: date-time
                                      example: 2030-06-01T11:00:00+01:00
                                    signal_shepherds:
                                      type: object
                                      propertyNames:
                                        type: string
                                      additionalProperties:
                                        type: string
                                        format: date-time
                                        example: 2030-06-01T11:00:00+01:00
                                  required:
                                    - opens
                                    - closes
                                    - signal_teams
                                    - signal_shepherds
                                  additionalProperties: false
                              required:
                                - slot
                                - game
                                - staging
                              additionalProperties: false
                            - type: "null"
                        scores:
                          type: object
                          properties:
                            game:
                              type: object
                              propertyNames:
                                type: string
                              additionalProperties:
                                type: number
                              description: Empty when only a winner was named.
                            league:
                              description: League points, in a league.
                              type: object
                              propertyNames:
                                type: string
                              additionalProperties:
                                type: number
                            normalised:
                              description: The same, outside a league.
                              type: object
                              propertyNames:
                                type: string
                              additionalProperties:
                                type: number
                            ranking:
                              type: object
                              propertyNames:
                                type: string
                              additionalProperties:
                                type: number
                          required:
                            - game
                            - ranking
                          additionalProperties: false
                        outcome:
                          type: string
                          enum:
                            - completed
                            - retired
                            - defaulted
                            - walkover
                            - double_walkover
                            - double_default
                            - cancelled
                            - abandoned
                            - to_be_played
                            - in_progress
                            - suspended
                            - awaiting_result
                        winner:
                          type: string
                        sets:
                          type: array
                          items:
                            type: object
                            propertyNames:
                              type: string
                            additionalProperties:
                              type: number
                        partial_scores:
                          description: The score of a match that is under way, or was abandoned.
                          type: object
                          propertyNames:
                            type: string
                          additionalProperties:
                            type: number
                        notice:
                          description: What the organiser must do before the draw can go on.
                          type: string
                        weight:
                          description: Multiplies the points for each place.
                          type: number
                          minimum: 0
                          maximum: 1000000
                        points:
                          description: League points by place, first place first. Entrants who tie share the mean of their places.
                          maxItems: 64
                          type: array
                          items:
                            type: number
                            minimum: -1000000000000
                            maximum: 1000000000000
                        points_by_finish:
                          description: "Exact points for whole finishes, best first, with x for an entrant who is out: {'1,1,3,x': [5,5,1,0]}."
                          type: object
                          propertyNames:
                            type: string
                            pattern: ^(\d+|x)(,(\d+|x))*$
                          additionalProperties:
                            maxItems: 64
                            type: array
                            items:
                              type: number
                              minimum: -1000000000000
                              maximum: 1000000000000
                        match_format:
                          description: Its own, or the one that it inherits.
                          type: string
                        tie:
                          description: It is a team tie, which has a scorecard.
                          type: boolean
                          enum:
                            - true
                        sub_match:
                          $ref: "#/components/schemas/SubMatch"
                        attributes:
                          type: object
                          propertyNames:
                            type: string
                          additionalProperties: {}
                        competition:
                          type: string
                          description: Its slug.
                      required:
                        - id
                        - num
                        - display_name
                        - type
                        - stage
                        - round
                        - status
                        - arena
                        - teams
                        - times
                        - competition
                      additionalProperties: false
                required:
                  - matches
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /teams/{code}/competitions:
    get:
      operationId: get_teams_by_code_competitions
      summary: List a team's competitions
      tags:
        - Relationships
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
        - schema:
            type: string
          in: path
          name: code
          required: true
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  competitions:
                    type: array
                    items:
                      type: object
                      properties:
                        id:
                          type: string
                        slug:
                          type: string
                        name:
                          type: string
                        attributes:
                          type: object
                          propertyNames:
                            type: string
                          additionalProperties: {}
                        codes:
                          type: array
                          items:
                            type: string
                          description: The team's entries there.
                        get:
                          type: string
                      required:
                        - id
                        - slug
                        - name
                        - attributes
                        - codes
                        - get
                      additionalProperties: false
                required:
                  - competitions
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /matches/{id}/teams:
    get:
      operationId: get_matches_by_id_teams
      summary: List a match's teams
      tags:
        - Relationships
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  teams:
                    type: array
                    items:
                      $ref: "#/components/schemas/Entry"
                required:
                  - teams
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /directory/teams/{id}/competitions:
    get:
      operationId: get_directory_teams_by_id_competitions
      summary: List a team's competitions, earliest first
      tags:
        - Relationships
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  competitions:
                    type: array
                    items:
                      type: object
                      properties:
                        id:
                          type: string
                        slug:
                          type: string
                        name:
                          type: string
                        attributes:
                          type: object
                          propertyNames:
                            type: string
                          additionalProperties: {}
                        codes:
                          type: array
                          items:
                            type: string
                          description: The team's entries there.
                        get:
                          type: string
                      required:
                        - id
                        - slug
                        - name
                        - attributes
                        - codes
                        - get
                      additionalProperties: false
                required:
                  - competitions
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /directory/teams/{id}/matches:
    get:
      operationId: get_directory_teams_by_id_matches
      summary: List a team's matches in every competition
      tags:
        - Relationships
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  matches:
                    type: array
                    items:
                      type: object
                      properties:
                        id:
                          type: string
                          pattern: ^[0-9a-f]{24}$
                          description: Never changes, unlike the number.
                        num:
                          type: integer
                          minimum: -9007199254740991
                          maximum: 9007199254740991
                        display_name:
                          type: string
                        type:
                          type: string
                          enum:
                            - league
                            - knockout
                            - tiebreaker
                        stage:
                          anyOf:
                            - type: string
                              pattern: ^[0-9a-f]{24}$
                            - type: "null"
                        parent:
                          description: The series or team tie that it is part of, which has no arena or time itself.
                          type: string
                          pattern: ^[0-9a-f]{24}$
                        round:
                          type: integer
                          minimum: -9007199254740991
                          maximum: 9007199254740991
                        bracket:
                          type: string
                        status:
                          type: string
                          enum:
                            - waiting
                            - ready
                            - live
                            - done
                            - skipped
                            - cancelled
                        arena:
                          type:
                            - string
                            - "null"
                        teams:
                          type: array
                          items:
                            type:
                              - string
                              - "null"
                          description: "By corner: a code, null if empty, or ??? if not yet known."
                        slots:
                          description: Where the entrants come from, unless the match simply lists them.
                          type: array
                          items:
                            $ref: "#/components/schemas/MatchSlot"
                        sides:
                          description: The alliances, in a match that has them.
                          type: array
                          items:
                            $ref: "#/components/schemas/Side"
                        times:
                          anyOf:
                            - type: object
                              properties:
                                slot:
                                  type: object
                                  properties:
                                    start:
                                      type: string
                                      format: date-time
                                      example: 2030-06-01T11:00:00+01:00
                                    end:
                                      type: string
                                      format: date-time
                                      example: 2030-06-01T11:00:00+01:00
                                  required:
                                    - start
                                    - end
                                  additionalProperties: false
                                game:
                                  type: object
                                  properties:
                                    start:
                                      type: string
                                      format: date-time
                                      example: 2030-06-01T11:00:00+01:00
                                    end:
                                      type: string
                                      format: date-time
                                      example: 2030-06-01T11:00:00+01:00
                                  required:
                                    - start
                                    - end
                                  additionalProperties: false
                                staging:
                                  type: object
                                  properties:
                                    opens:
                                      type: string
                                      format: date-time
                                      example: 2030-06-01T11:00:00+01:00
                                    closes:
                                      type: string
                                      format: date-time
                                      example: 2030-06-01T11:00:00+01:00
                                    signal_teams:
                                      type: string
                                      format: date-time
                                      example: 2030-06-01T11:00:00+01:00
                                    signal_shepherds:
                                      type: object
                                      propertyNames:
                                        type: string
                                      additionalProperties:
                                        type: string
                                        format: date-time
                                        example: 2030-06-01T11:00:00+01:00
                                  required:
                                    - opens
                                    - closes
                                    - signal_teams
                                    - signal_shepherds
                                  additionalProperties: false
                              required:
                                - slot
                                - game
                                - staging
                              additionalProperties: false
                            - type: "null"
                        scores:
                          type: object
                          properties:
                            game:
                              type: object
                              propertyNames:
                                type: string
                              additionalProperties:
                                type: number
                              description: Empty when only a winner was named.
                            league:
                              description: League points, in a league.
                              type: object
                              propertyNames:
                                type: string
                              additionalProperties:
                                type: number
                            normalised:
                              description: The same, outside a league.
                              type: object
                              propertyNames:
                                type: string
                              additionalProperties:
                                type: number
                            ranking:
                              type: object
                              propertyNames:
                                type: string
                              additionalProperties:
                                type: number
                          required:
                            - game
                            - ranking
                          additionalProperties: false
                        outcome:
                          type: string
                          enum:
                            - completed
                            - retired
                            - defaulted
                            - walkover
                            - double_walkover
                            - double_default
                            - cancelled
                            - abandoned
                            - to_be_played
                            - in_progress
                            - suspended
                            - awaiting_result
                        winner:
                          type: string
                        sets:
                          type: array
                          items:
                            type: object
                            propertyNames:
                              type: string
                            additionalProperties:
                              type: number
                        partial_scores:
                          description: The score of a match that is under way, or was abandoned.
                          type: object
                          propertyNames:
                            type: string
                          additionalProperties:
                            type: number
                        notice:
                          description: What the organiser must do before the draw can go on.
                          type: string
                        weight:
                          description: Multiplies the points for each place.
                          type: number
                          minimum: 0
                          maximum: 1000000
                        points:
                          description: League points by place, first place first. Entrants who tie share the mean of their places.
                          maxItems: 64
                          type: array
                          items:
                            type: number
                            minimum: -1000000000000
                            maximum: 1000000000000
                        points_by_finish:
                          description: "Exact points for whole finishes, best first, with x for an entrant who is out: {'1,1,3,x': [5,5,1,0]}."
                          type: object
                          propertyNames:
                            type: string
                            pattern: ^(\d+|x)(,(\d+|x))*$
                          additionalProperties:
                            maxItems: 64
                            type: array
                            items:
                              type: number
                              minimum: -1000000000000
                              maximum: 1000000000000
                        match_format:
                          description: Its own, or the one that it inherits.
                          type: string
                        tie:
                          description: It is a team tie, which has a scorecard.
                          type: boolean
                          enum:
                            - true
                        sub_match:
                          $ref: "#/components/schemas/SubMatch"
                        attributes:
                          type: object
                          propertyNames:
                            type: string
                          additionalProperties: {}
                        competition:
                          type: string
                          description: Its slug.
                      required:
                        - id
                        - num
                        - display_name
                        - type
                        - stage
                        - round
                        - status
                        - arena
                        - teams
                        - times
                        - competition
                      additionalProperties: false
                required:
                  - matches
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /directory/teams/{id}/records:
    get:
      operationId: get_directory_teams_by_id_records
      summary: List a team's records in every competition
      tags:
        - Scouting
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
        - schema:
            type: string
            enum:
              - json
              - csv
          in: query
          name: format
          required: false
          description: csv gives the list as a spreadsheet.
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: The list.
          content:
            application/json:
              schema:
                type: object
                properties:
                  records:
                    type: array
                    items:
                      $ref: "#/components/schemas/Record"
                required:
                  - records
                additionalProperties: false
            text/csv:
              schema:
                type: string
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /directory/teams/{id}/summary:
    get:
      operationId: get_directory_teams_by_id_summary
      summary: Summarise a team's records over all of its competitions, and in each
      tags:
        - Scouting
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  records:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                  matches:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                    description: How many matches the records cover.
                  statistics:
                    type: object
                    propertyNames:
                      type: string
                    additionalProperties:
                      $ref: "#/components/schemas/Statistics"
                    description: By attribute path, such as auto.goals.
                  competitions:
                    type: array
                    items:
                      type: object
                      properties:
                        records:
                          type: integer
                          minimum: -9007199254740991
                          maximum: 9007199254740991
                        matches:
                          type: integer
                          minimum: -9007199254740991
                          maximum: 9007199254740991
                          description: How many matches the records cover.
                        statistics:
                          type: object
                          propertyNames:
                            type: string
                          additionalProperties:
                            $ref: "#/components/schemas/Statistics"
                          description: By attribute path, such as auto.goals.
                        slug:
                          type: string
                      required:
                        - records
                        - matches
                        - statistics
                        - slug
                      additionalProperties: false
                required:
                  - records
                  - matches
                  - statistics
                  - competitions
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /records:
    get:
      operationId: get_records
      summary: List the scouts' records, oldest first
      tags:
        - Scouting
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
        - schema:
            type: string
            enum:
              - json
              - csv
          in: query
          name: format
          required: false
          description: csv gives the list as a spreadsheet.
      security:
        - token: []
        - session: []
      x-role: scout
      x-scope: competition
      responses:
        "200":
          description: The list.
          content:
            application/json:
              schema:
                type: object
                properties:
                  records:
                    type: array
                    items:
                      $ref: "#/components/schemas/Record"
                required:
                  - records
                additionalProperties: false
            text/csv:
              schema:
                type: string
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    post:
      operationId: post_records
      summary: Add one record or several, all or nothing
      tags:
        - Scouting
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
                - type: object
                  properties:
                    match:
                      type: string
                      pattern: ^[0-9a-f]{24}$
                      description: The match's id.
                    entry:
                      type: string
                      pattern: ^[\p{L}\p{N}_-]{1,32}$
                      description: The entry's code.
                    position:
                      anyOf:
                        - type: string
                          pattern: ^[rb][123]$
                        - type: "null"
                      description: By default, the entry's place in the match's alliances.
                    notes:
                      anyOf:
                        - type: string
                          maxLength: 4000
                        - type: "null"
                    attributes:
                      type: object
                      propertyNames:
                        type: string
                      additionalProperties: {}
                      description: Whatever was observed.
                    id:
                      description: Choose it yourself, and the upload is safe to repeat.
                      type: string
                      pattern: ^[0-9a-f]{24}$
                  required:
                    - match
                    - entry
                  additionalProperties: false
                  example:
                    match: 56d91a2f8c1e4b0007a10001
                    entry: ASH
                    attributes:
                      goals: 3
                      climbed: true
                - maxItems: 10000
                  type: array
                  items:
                    type: object
                    properties:
                      match:
                        type: string
                        pattern: ^[0-9a-f]{24}$
                        description: The match's id.
                      entry:
                        type: string
                        pattern: ^[\p{L}\p{N}_-]{1,32}$
                        description: The entry's code.
                      position:
                        anyOf:
                          - type: string
                            pattern: ^[rb][123]$
                          - type: "null"
                        description: By default, the entry's place in the match's alliances.
                      notes:
                        anyOf:
                          - type: string
                            maxLength: 4000
                          - type: "null"
                      attributes:
                        type: object
                        propertyNames:
                          type: string
                        additionalProperties: {}
                        description: Whatever was observed.
                      id:
                        description: Choose it yourself, and the upload is safe to repeat.
                        type: string
                        pattern: ^[0-9a-f]{24}$
                    required:
                      - match
                      - entry
                    additionalProperties: false
                    example:
                      match: 56d91a2f8c1e4b0007a10001
                      entry: ASH
                      attributes:
                        goals: 3
                        climbed: true
              example:
                - match: 56d91a2f8c1e4b0007a10001
                  entry: ASH
                  attributes:
                    goals: 3
                    climbed: true
      security:
        - token: []
        - session: []
      x-role: scout
      x-scope: competition
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Record"
                  - type: object
                    properties:
                      records:
                        type: array
                        items:
                          $ref: "#/components/schemas/Record"
                    required:
                      - records
                    additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /teams/{code}/records:
    get:
      operationId: get_teams_by_code_records
      summary: List a team's records
      tags:
        - Scouting
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
        - schema:
            type: string
            enum:
              - json
              - csv
          in: query
          name: format
          required: false
          description: csv gives the list as a spreadsheet.
        - schema:
            type: string
          in: path
          name: code
          required: true
      security:
        - token: []
        - session: []
      x-role: scout
      x-scope: competition
      responses:
        "200":
          description: The list.
          content:
            application/json:
              schema:
                type: object
                properties:
                  records:
                    type: array
                    items:
                      $ref: "#/components/schemas/Record"
                required:
                  - records
                additionalProperties: false
            text/csv:
              schema:
                type: string
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /matches/{id}/records:
    get:
      operationId: get_matches_by_id_records
      summary: List a match's records
      tags:
        - Scouting
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
        - schema:
            type: string
            enum:
              - json
              - csv
          in: query
          name: format
          required: false
          description: csv gives the list as a spreadsheet.
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: scout
      x-scope: competition
      responses:
        "200":
          description: The list.
          content:
            application/json:
              schema:
                type: object
                properties:
                  records:
                    type: array
                    items:
                      $ref: "#/components/schemas/Record"
                required:
                  - records
                additionalProperties: false
            text/csv:
              schema:
                type: string
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /records/{id}:
    get:
      operationId: get_records_by_id
      summary: Read one record
      tags:
        - Scouting
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: scout
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Record"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    patch:
      operationId: patch_records_by_id
      summary: Change a record
      tags:
        - Scouting
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                match:
                  type: string
                  pattern: ^[0-9a-f]{24}$
                  description: The match's id.
                entry:
                  type: string
                  pattern: ^[\p{L}\p{N}_-]{1,32}$
                  description: The entry's code.
                position:
                  anyOf:
                    - type: string
                      pattern: ^[rb][123]$
                    - type: "null"
                  description: By default, the entry's place in the match's alliances.
                notes:
                  anyOf:
                    - type: string
                      maxLength: 4000
                    - type: "null"
                attributes:
                  type: object
                  propertyNames:
                    type: string
                  additionalProperties: {}
                  description: Whatever was observed.
              additionalProperties: false
              example:
                notes: Tipped over in the end game
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: scout
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Record"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    delete:
      operationId: delete_records_by_id
      summary: Delete a record
      tags:
        - Scouting
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: scout
      x-scope: competition
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /teams/{code}/robots:
    get:
      operationId: get_teams_by_code_robots
      summary: List the robots of an entry's team
      tags:
        - Scouting
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
        - schema:
            type: string
          in: path
          name: code
          required: true
      security:
        - token: []
        - session: []
      x-role: scout
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  robots:
                    type: array
                    items:
                      $ref: "#/components/schemas/Robot"
                required:
                  - robots
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /directory/teams/{id}/robots:
    get:
      operationId: get_directory_teams_by_id_robots
      summary: List a team's robots
      tags:
        - Scouting
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  robots:
                    type: array
                    items:
                      $ref: "#/components/schemas/Robot"
                required:
                  - robots
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    post:
      operationId: post_directory_teams_by_id_robots
      summary: Add a robot to a team
      tags:
        - Scouting
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  anyOf:
                    - type: string
                      maxLength: 4000
                    - type: "null"
                attributes:
                  type: object
                  propertyNames:
                    type: string
                  additionalProperties: {}
              additionalProperties: false
              example:
                name: Zip
                attributes:
                  drive: swerve
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: scout
      x-scope: server
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Robot"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /directory/robots/{id}:
    get:
      operationId: get_directory_robots_by_id
      summary: Read one robot
      tags:
        - Scouting
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Robot"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    patch:
      operationId: patch_directory_robots_by_id
      summary: Change a robot
      tags:
        - Scouting
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  anyOf:
                    - type: string
                      maxLength: 4000
                    - type: "null"
                attributes:
                  type: object
                  propertyNames:
                    type: string
                  additionalProperties: {}
              additionalProperties: false
              example:
                name: Zip
                attributes:
                  drive: swerve
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Robot"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    delete:
      operationId: delete_directory_robots_by_id
      summary: Delete a robot that no entry names
      tags:
        - Scouting
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: scout
      x-scope: server
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /summary:
    get:
      operationId: get_summary
      summary: Summarise every team's records
      tags:
        - Scouting
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
        - schema:
            type: string
            enum:
              - json
              - csv
          in: query
          name: format
          required: false
          description: csv gives the list as a spreadsheet.
      security:
        - token: []
        - session: []
      x-role: scout
      x-scope: competition
      responses:
        "200":
          description: The list.
          content:
            application/json:
              schema:
                type: object
                properties:
                  teams:
                    type: array
                    items:
                      $ref: "#/components/schemas/TeamSummary"
                  paths:
                    type: array
                    items:
                      type: string
                    description: Every attribute path that has statistics.
                required:
                  - teams
                  - paths
                additionalProperties: false
            text/csv:
              schema:
                type: string
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /teams/{code}/summary:
    get:
      operationId: get_teams_by_code_summary
      summary: Summarise one team's records
      tags:
        - Scouting
      parameters:
        - schema:
            type: string
          in: path
          name: code
          required: true
      security:
        - token: []
        - session: []
      x-role: scout
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TeamSummary"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /pick-list:
    get:
      operationId: get_pick_list
      summary: Rank the teams by their records
      tags:
        - Scouting
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
        - schema:
            type: string
            enum:
              - json
              - csv
          in: query
          name: format
          required: false
          description: csv gives the list as a spreadsheet.
        - schema:
            type: string
            maxLength: 2000
          in: query
          name: by
          required: false
          description: "Attribute paths, or opr, dpr or ccwm, each with an optional weight: `goals:2,fouls:-1`. By default, opr."
        - schema:
            type: string
            enum:
              - mean
              - median
              - best
              - worst
              - trend
              - count
          in: query
          name: statistic
          required: false
          description: By default, mean.
        - schema:
            type: string
            enum:
              - desc
              - asc
          in: query
          name: order
          required: false
          description: "By default, desc: the highest score first."
        - schema:
            type: string
            maxLength: 4000
          in: query
          name: exclude
          required: false
          description: The codes of teams that are already picked, with commas between.
      security:
        - token: []
        - session: []
      x-role: scout
      x-scope: competition
      responses:
        "200":
          description: The list.
          content:
            application/json:
              schema:
                type: object
                properties:
                  picks:
                    type: array
                    items:
                      $ref: "#/components/schemas/PickListTeam"
                  paths:
                    type: array
                    items:
                      type: string
                    description: Every attribute path that has statistics.
                required:
                  - picks
                  - paths
                additionalProperties: false
            text/csv:
              schema:
                type: string
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /opr:
    get:
      operationId: get_opr
      summary: Rate each team's share of its alliances' scores
      tags:
        - Scouting
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
        - schema:
            type: string
            enum:
              - json
              - csv
          in: query
          name: format
          required: false
          description: csv gives the list as a spreadsheet.
        - schema:
            type: string
            enum:
              - qualification
              - all
          in: query
          name: matches
          required: false
          description: qualification, the default, as The Blue Alliance does; all adds the playoffs. Practice never counts.
      security:
        - token: []
        - session: []
      x-role: scout
      x-scope: competition
      responses:
        "200":
          description: The list.
          content:
            application/json:
              schema:
                type: object
                properties:
                  ratings:
                    type: array
                    items:
                      $ref: "#/components/schemas/PowerRating"
                  alliances:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                    description: How many alliance scores were fitted.
                  incomplete:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                    description: How many were left out, because not all of their teams are known.
                required:
                  - ratings
                  - alliances
                  - incomplete
                additionalProperties: false
            text/csv:
              schema:
                type: string
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /scouting/competitions:
    get:
      operationId: get_scouting_competitions
      summary: List the competitions
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingCompetition"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
    post:
      operationId: post_scouting_competitions
      summary: Create a competition, or several, each on its own
      tags:
        - FReCon
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
                - $ref: "#/components/schemas/NewCompetitionForScoutingInput"
                - type: array
                  items:
                    $ref: "#/components/schemas/NewCompetitionForScoutingInput"
              example:
                name: Lakeside
                location: Lakeside
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/ScoutingCompetition"
                  - $ref: "#/components/schemas/ScoutingBulkAnswer"
        "422":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/ScoutingError"
                  - $ref: "#/components/schemas/ScoutingBulkAnswer"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/competitions/{id}:
    get:
      operationId: get_scouting_competitions_by_id
      summary: Read a competition
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingCompetition"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
    put:
      operationId: put_scouting_competitions_by_id
      summary: Merge keys into a competition
      tags:
        - FReCon
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  type: string
                location:
                  type: string
              additionalProperties: {}
              example:
                checked_by: Sam
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingCompetition"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
    delete:
      operationId: delete_scouting_competitions_by_id
      summary: Delete a competition and all that depends on it
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/competitions/{id}/matches:
    get:
      operationId: get_scouting_competitions_by_id_matches
      summary: List a competition's matches
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingMatch"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/competitions/{id}/participations:
    get:
      operationId: get_scouting_competitions_by_id_participations
      summary: List a competition's participations
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingParticipation"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/competitions/{id}/records:
    get:
      operationId: get_scouting_competitions_by_id_records
      summary: List a competition's records
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingRecord"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/competitions/{id}/robots:
    get:
      operationId: get_scouting_competitions_by_id_robots
      summary: List a competition's robots
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingRobot"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/competitions/{id}/teams:
    get:
      operationId: get_scouting_competitions_by_id_teams
      summary: List a competition's teams
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingTeam"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/teams:
    get:
      operationId: get_scouting_teams
      summary: List the teams
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingTeam"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
    post:
      operationId: post_scouting_teams
      summary: Create a team, or several, each on its own
      tags:
        - FReCon
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
                - $ref: "#/components/schemas/NewTeamForScoutingInput"
                - type: array
                  items:
                    $ref: "#/components/schemas/NewTeamForScoutingInput"
              example:
                number: 4242
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/ScoutingTeam"
                  - $ref: "#/components/schemas/ScoutingBulkAnswer"
        "422":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/ScoutingError"
                  - $ref: "#/components/schemas/ScoutingBulkAnswer"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/teams/{id}:
    get:
      operationId: get_scouting_teams_by_id
      summary: Read a team
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingTeam"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
    put:
      operationId: put_scouting_teams_by_id
      summary: Merge keys into a team
      tags:
        - FReCon
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                number:
                  type: integer
                  minimum: 1
                  maximum: 9007199254740991
                name:
                  type:
                    - string
                    - "null"
                location:
                  type:
                    - string
                    - "null"
                logo_path:
                  type:
                    - string
                    - "null"
              additionalProperties: {}
              example:
                checked_by: Sam
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingTeam"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
    delete:
      operationId: delete_scouting_teams_by_id
      summary: Delete a team and all that depends on it
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/teams/{id}/robots:
    get:
      operationId: get_scouting_teams_by_id_robots
      summary: List a team's robots
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingRobot"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/teams/{id}/participations:
    get:
      operationId: get_scouting_teams_by_id_participations
      summary: List a team's participations
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingParticipation"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/teams/{id}/competitions:
    get:
      operationId: get_scouting_teams_by_id_competitions
      summary: List a team's competitions
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingCompetition"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/teams/{id}/records:
    get:
      operationId: get_scouting_teams_by_id_records
      summary: List a team's records
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingRecord"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/teams/{id}/records/{competition_id}:
    get:
      operationId: get_scouting_teams_by_id_records_by_competition_id
      summary: List a team's records in one competition
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
        - schema:
            type: string
          in: path
          name: competition_id
          required: true
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingRecord"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/teams/{id}/matches:
    get:
      operationId: get_scouting_teams_by_id_matches
      summary: List a team's matches
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingMatch"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/teams/{id}/matches/{competition_id}:
    get:
      operationId: get_scouting_teams_by_id_matches_by_competition_id
      summary: List a team's matches in one competition
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
        - schema:
            type: string
          in: path
          name: competition_id
          required: true
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingMatch"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/teams/{id}/played_matches:
    get:
      operationId: get_scouting_teams_by_id_played_matches
      summary: List a team's played matches
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingMatch"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/teams/{id}/played_matches/{competition_id}:
    get:
      operationId: get_scouting_teams_by_id_played_matches_by_competition_id
      summary: List a team's played matches in one competition
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
        - schema:
            type: string
          in: path
          name: competition_id
          required: true
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingMatch"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/matches:
    get:
      operationId: get_scouting_matches
      summary: List the matches
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingMatch"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
    post:
      operationId: post_scouting_matches
      summary: Create a match, or several, each on its own
      tags:
        - FReCon
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
                - $ref: "#/components/schemas/NewMatchForScoutingInput"
                - type: array
                  items:
                    $ref: "#/components/schemas/NewMatchForScoutingInput"
              example:
                number: qm7
                competition_id: 56d91a2f8c1e4b0007a10001
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/ScoutingMatch"
                  - $ref: "#/components/schemas/ScoutingBulkAnswer"
        "422":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/ScoutingError"
                  - $ref: "#/components/schemas/ScoutingBulkAnswer"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/matches/{id}:
    get:
      operationId: get_scouting_matches_by_id
      summary: Read a match
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingMatch"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
    put:
      operationId: put_scouting_matches_by_id
      summary: Merge keys into a match
      tags:
        - FReCon
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                number:
                  anyOf:
                    - type: string
                    - $ref: "#/components/schemas/MatchNumberInput"
                competition_id:
                  type: string
                  pattern: ^[0-9a-f]{24}$
                red_score:
                  type:
                    - number
                    - "null"
                blue_score:
                  type:
                    - number
                    - "null"
              additionalProperties: {}
              example:
                checked_by: Sam
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingMatch"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
    delete:
      operationId: delete_scouting_matches_by_id
      summary: Delete a match and all that depends on it
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/matches/{id}/competition:
    get:
      operationId: get_scouting_matches_by_id_competition
      summary: Read a match's competition
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/ScoutingCompetition"
                  - type: "null"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/matches/{id}/records:
    get:
      operationId: get_scouting_matches_by_id_records
      summary: List a match's records
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingRecord"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/matches/{id}/participations:
    get:
      operationId: get_scouting_matches_by_id_participations
      summary: List a match's participations
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingParticipation"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/matches/{id}/robots:
    get:
      operationId: get_scouting_matches_by_id_robots
      summary: List a match's robots
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingRobot"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/matches/{id}/teams:
    get:
      operationId: get_scouting_matches_by_id_teams
      summary: List a match's teams
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingTeam"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/robots:
    get:
      operationId: get_scouting_robots
      summary: List the robots
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingRobot"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
    post:
      operationId: post_scouting_robots
      summary: Create a robot, or several, each on its own
      tags:
        - FReCon
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
                - $ref: "#/components/schemas/NewRobotForScoutingInput"
                - type: array
                  items:
                    $ref: "#/components/schemas/NewRobotForScoutingInput"
              example:
                team_id: 56d91a2f8c1e4b0007a10001
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/ScoutingRobot"
                  - $ref: "#/components/schemas/ScoutingBulkAnswer"
        "422":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/ScoutingError"
                  - $ref: "#/components/schemas/ScoutingBulkAnswer"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/robots/{id}:
    get:
      operationId: get_scouting_robots_by_id
      summary: Read a robot
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingRobot"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
    put:
      operationId: put_scouting_robots_by_id
      summary: Merge keys into a robot
      tags:
        - FReCon
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                team_id:
                  type: string
                  pattern: ^[0-9a-f]{24}$
                name:
                  type:
                    - string
                    - "null"
              additionalProperties: {}
              example:
                checked_by: Sam
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingRobot"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
    delete:
      operationId: delete_scouting_robots_by_id
      summary: Delete a robot and all that depends on it
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/robots/{id}/team:
    get:
      operationId: get_scouting_robots_by_id_team
      summary: Read a robot's team
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/ScoutingTeam"
                  - type: "null"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/robots/{id}/participations:
    get:
      operationId: get_scouting_robots_by_id_participations
      summary: List a robot's participations
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingParticipation"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/robots/{id}/competitions:
    get:
      operationId: get_scouting_robots_by_id_competitions
      summary: List a robot's competitions
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingCompetition"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/robots/{id}/records:
    get:
      operationId: get_scouting_robots_by_id_records
      summary: List a robot's records
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingRecord"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/robots/{id}/matches:
    get:
      operationId: get_scouting_robots_by_id_matches
      summary: List a robot's matches
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingMatch"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/participations:
    get:
      operationId: get_scouting_participations
      summary: List the participations
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingParticipation"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
    post:
      operationId: post_scouting_participations
      summary: Create a participation, or several, each on its own
      tags:
        - FReCon
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
                - $ref: "#/components/schemas/NewParticipationForScoutingInput"
                - type: array
                  items:
                    $ref: "#/components/schemas/NewParticipationForScoutingInput"
              example:
                robot_id: 56d91a2f8c1e4b0007a10001
                competition_id: 56d91a2f8c1e4b0007a10001
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/ScoutingParticipation"
                  - $ref: "#/components/schemas/ScoutingBulkAnswer"
        "422":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/ScoutingError"
                  - $ref: "#/components/schemas/ScoutingBulkAnswer"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/participations/{id}:
    get:
      operationId: get_scouting_participations_by_id
      summary: Read a participation
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingParticipation"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
    put:
      operationId: put_scouting_participations_by_id
      summary: Merge keys into a participation
      tags:
        - FReCon
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                robot_id:
                  type: string
                  pattern: ^[0-9a-f]{24}$
                competition_id:
                  type: string
                  pattern: ^[0-9a-f]{24}$
              additionalProperties: {}
              example:
                checked_by: Sam
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingParticipation"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
    delete:
      operationId: delete_scouting_participations_by_id
      summary: Delete a participation and all that depends on it
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/participations/{id}/robot:
    get:
      operationId: get_scouting_participations_by_id_robot
      summary: Read a participation's robot
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/ScoutingRobot"
                  - type: "null"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/participations/{id}/team:
    get:
      operationId: get_scouting_participations_by_id_team
      summary: Read a participation's team
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/ScoutingTeam"
                  - type: "null"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/participations/{id}/competition:
    get:
      operationId: get_scouting_participations_by_id_competition
      summary: Read a participation's competition
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/ScoutingCompetition"
                  - type: "null"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/participations/{id}/records:
    get:
      operationId: get_scouting_participations_by_id_records
      summary: List a participation's records
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingRecord"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/participations/{id}/matches:
    get:
      operationId: get_scouting_participations_by_id_matches
      summary: List a participation's matches
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingMatch"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/records:
    get:
      operationId: get_scouting_records
      summary: List the records
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ScoutingRecord"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
    post:
      operationId: post_scouting_records
      summary: Create a record, or several, each on its own
      tags:
        - FReCon
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
                - $ref: "#/components/schemas/NewRecordForScoutingInput"
                - type: array
                  items:
                    $ref: "#/components/schemas/NewRecordForScoutingInput"
              example:
                position: r1
                match_id: 56d91a2f8c1e4b0007a10001
                participation_id: 56d91a2f8c1e4b0007a10001
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/ScoutingRecord"
                  - $ref: "#/components/schemas/ScoutingBulkAnswer"
        "422":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/ScoutingError"
                  - $ref: "#/components/schemas/ScoutingBulkAnswer"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/records/{id}:
    get:
      operationId: get_scouting_records_by_id
      summary: Read a record
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingRecord"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
    put:
      operationId: put_scouting_records_by_id
      summary: Merge keys into a record
      tags:
        - FReCon
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                position:
                  anyOf:
                    - type: string
                    - $ref: "#/components/schemas/PositionInput"
                match_id:
                  type: string
                  pattern: ^[0-9a-f]{24}$
                participation_id:
                  type: string
                  pattern: ^[0-9a-f]{24}$
                notes:
                  type:
                    - string
                    - "null"
              additionalProperties: {}
              example:
                checked_by: Sam
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingRecord"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
    delete:
      operationId: delete_scouting_records_by_id
      summary: Delete a record and all that depends on it
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/records/{id}/match:
    get:
      operationId: get_scouting_records_by_id_match
      summary: Read a record's match
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/ScoutingMatch"
                  - type: "null"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/records/{id}/participation:
    get:
      operationId: get_scouting_records_by_id_participation
      summary: Read a record's participation
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/ScoutingParticipation"
                  - type: "null"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/records/{id}/competition:
    get:
      operationId: get_scouting_records_by_id_competition
      summary: Read a record's competition
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/ScoutingCompetition"
                  - type: "null"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/records/{id}/robot:
    get:
      operationId: get_scouting_records_by_id_robot
      summary: Read a record's robot
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/ScoutingRobot"
                  - type: "null"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/records/{id}/team:
    get:
      operationId: get_scouting_records_by_id_team
      summary: Read a record's team
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: An id, or for a team also its number.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/ScoutingTeam"
                  - type: "null"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /scouting/dump:
    get:
      operationId: get_scouting_dump
      summary: Read every collection, parents first
      tags:
        - FReCon
      parameters:
        - schema:
            type: string
            enum:
              - text
              - object
          in: query
          name: _form
          required: false
          description: How match numbers and positions are written; by default, as the server is set.
      security:
        - token: []
        - session: []
        - basic: []
      x-role: scout
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  competitions:
                    type: array
                    items:
                      $ref: "#/components/schemas/ScoutingCompetition"
                  teams:
                    type: array
                    items:
                      $ref: "#/components/schemas/ScoutingTeam"
                  matches:
                    type: array
                    items:
                      $ref: "#/components/schemas/ScoutingMatch"
                  robots:
                    type: array
                    items:
                      $ref: "#/components/schemas/ScoutingRobot"
                  participations:
                    type: array
                    items:
                      $ref: "#/components/schemas/ScoutingParticipation"
                  records:
                    type: array
                    items:
                      $ref: "#/components/schemas/ScoutingRecord"
                required:
                  - competitions
                  - teams
                  - matches
                  - robots
                  - participations
                  - records
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoutingError"
  /audit:
    get:
      operationId: get_audit
      summary: Read who changed what and when, newest first
      tags:
        - Audit
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            type: string
          in: query
          name: type
          required: false
          description: Only events of this type, such as result.recorded.
        - schema:
            type: string
          in: query
          name: actor
          required: false
          description: Only changes made by this token or command.
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  events:
                    type: array
                    items:
                      $ref: "#/components/schemas/Event"
                required:
                  - events
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /directory/audit:
    get:
      operationId: get_directory_audit
      summary: Read the whole server's trail, with teams and tokens
      tags:
        - Audit
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            type: string
          in: query
          name: type
          required: false
          description: Only events of this type, such as result.recorded.
        - schema:
            type: string
          in: query
          name: actor
          required: false
          description: Only changes made by this token or command.
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  events:
                    type: array
                    items:
                      $ref: "#/components/schemas/Event"
                required:
                  - events
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /tokens:
    get:
      operationId: get_tokens
      summary: List the tokens
      tags:
        - Access
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: limit
          required: false
          description: The most items to give. Without it, the list is whole.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: offset
          required: false
          description: How many items to pass over first.
        - schema:
            anyOf:
              - type: string
                maxLength: 1000
              - maxItems: 20
                type: array
                items:
                  type: string
                  maxLength: 1000
          in: query
          name: where
          required: false
          description: "Keeps the items in which the path yields the value: `path:value`. Several filters must all hold."
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  tokens:
                    type: array
                    items:
                      $ref: "#/components/schemas/Token"
                required:
                  - tokens
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    post:
      operationId: post_tokens
      summary: Make a token for an official
      tags:
        - Access
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  type: string
                  minLength: 1
                  maxLength: 300
                  description: Whose it is; the audit trail shows this.
                role:
                  type: string
                  enum:
                    - scout
                    - scorer
                    - admin
                competition:
                  description: Ties it to one competition.
                  anyOf:
                    - type: string
                      pattern: ^[a-z0-9][a-z0-9_-]{0,63}$
                    - type: "null"
              required:
                - name
                - role
              additionalProperties: false
              example:
                name: Arena A scorer
                role: scorer
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: server
      responses:
        "201":
          description: Default Response
          content:
            application/json:
              schema:
                type: object
                properties:
                  id:
                    type: string
                    pattern: ^[0-9a-f]{24}$
                  name:
                    type: string
                  role:
                    type: string
                    enum:
                      - scout
                      - scorer
                      - admin
                  competition:
                    type:
                      - string
                      - "null"
                  created_at:
                    type: string
                    format: date-time
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                  revoked_at:
                    anyOf:
                      - type: string
                        format: date-time
                        pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                      - type: "null"
                  token:
                    type: string
                    description: Shown this once; only its hash is kept.
                required:
                  - id
                  - name
                  - role
                  - competition
                  - created_at
                  - revoked_at
                  - token
                additionalProperties: false
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /tokens/{id}:
    delete:
      operationId: delete_tokens_by_id
      summary: Revoke a token, and end its sessions
      tags:
        - Access
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: server
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /session:
    get:
      operationId: get_session
      summary: Read who you are
      tags:
        - Access
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Session"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    post:
      operationId: post_session
      summary: Swap a token for a cookie
      tags:
        - Access
      requestBody:
        required: true
        content:
          application/json:
            schema:
              example:
                token: md_…
              type: object
              properties:
                token:
                  description: "Or send it in Authorization: Bearer."
                  type: string
                  maxLength: 1000
              additionalProperties: false
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: server
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Session"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    delete:
      operationId: delete_session
      summary: Sign out
      tags:
        - Access
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: server
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /teams/{code}/image:
    get:
      operationId: get_teams_by_code_image
      summary: Read a team's image
      tags:
        - Entries
      parameters:
        - schema:
            type: string
          in: path
          name: code
          required: true
      security:
        - {}
        - token: []
        - session: []
      x-role: anyone
      x-scope: competition
      responses:
        "200":
          description: The file.
          content:
            image/*:
              schema:
                type: string
                format: binary
                description: The file.
        4XX:
          description: Default Response
          content:
            image/*:
              schema:
                $ref: "#/components/schemas/Error"
    put:
      operationId: put_teams_by_code_image
      summary: "Set a team's image: PNG, JPEG, GIF or WebP"
      tags:
        - Entries
      requestBody:
        required: true
        content:
          image/*:
            schema:
              type: string
              format: binary
              description: The file.
        description: The file.
      parameters:
        - schema:
            type: string
          in: path
          name: code
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
    delete:
      operationId: delete_teams_by_code_image
      summary: Delete a team's image
      tags:
        - Entries
      parameters:
        - schema:
            type: string
          in: path
          name: code
          required: true
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "204":
          description: Done.
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
  /stages/{stage}/extension:
    post:
      operationId: post_stages_by_stage_extension
      summary: Plan more matches of a league
      tags:
        - Stages
      description: A body of type text/plain is taken as the plan.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                appearances:
                  type: integer
                  minimum: 1
                  maximum: 200
                  description: Matches for each entry. By default, as many as fit.
                rest:
                  type: integer
                  minimum: 0
                  maximum: 1000
                  description: The fewest slots that an entry sits out between its matches.
                slots:
                  type: integer
                  minimum: 1
                  maximum: 20000
                  description: The most time slots to use. By default, all that are free.
                plan:
                  type: string
                  maxLength: 1000000
                  description: "A ready-made plan: a slot to a line, corners split by |, # for comments."
              additionalProperties: false
              example:
                appearances: 2
      parameters:
        - schema:
            type: string
            enum:
              - clear
              - swap
          in: query
          name: cascade
          required: false
          description: "For played matches that the change re-seats: discard their results, or keep each score with its slot."
        - schema:
            type: string
          in: path
          name: stage
          required: true
          description: Its id or slug.
      security:
        - token: []
        - session: []
      x-role: admin
      x-scope: competition
      responses:
        "200":
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Stage"
        4XX:
          description: Default Response
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Error"
