# From the repository's root: docker build -f deploy/Dockerfile -t matchdesk .
# The full image has the compiler that better-sqlite3 needs when it cannot download its binary.
FROM node:22-bookworm AS build
WORKDIR /app
COPY . .
RUN npm ci --no-audit --no-fund && npm prune --omit=dev --ignore-scripts

FROM node:22-bookworm-slim
# Python runs a compstate's scoring code.
RUN apt-get update && apt-get install -y --no-install-recommends python3 && rm -rf /var/lib/apt/lists/*
COPY --from=build /app/package.json /app/
COPY --from=build /app/node_modules /app/node_modules
COPY --from=build /app/dist /app/dist
RUN ln -s /app/dist/cli/main.js /usr/local/bin/matchdesk && install -d -o node -g node /data

USER node
WORKDIR /data
VOLUME /data
ENV HOST=0.0.0.0 PORT=5112
EXPOSE 5112
# Not /health: a server whose database is down still serves reads, and a restart would lose them.
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/competitions?limit=0`).then((answer) => process.exit(answer.ok ? 0 : 1))"]
ENTRYPOINT ["matchdesk"]
CMD ["serve"]
