# PostgreSQL and two nodes on one data folder. See docs/installing.md.
name: newsdock

x-node: &node
  build:
    context: ..
    dockerfile: docker/Dockerfile
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  environment:
    NEWSDOCK_DB_URL: jdbc:postgresql://postgres:5432/newsdock
    NEWSDOCK_DB_USER: newsdock
    NEWSDOCK_DB_PASSWORD: ${NEWSDOCK_DB_PASSWORD:?choose a password for the database}
    # A container knows neither the address at which people reach it nor the library's time zone.
    NEWSDOCK_URL: ${NEWSDOCK_URL:-http://127.0.0.1:8081}
    NEWSDOCK_ZONE: ${NEWSDOCK_ZONE:-Europe/Copenhagen}
    JAVA_OPTS: -Xmx1g
  volumes:
    - data:/var/lib/newsdock
  depends_on:
    postgres:
      condition: service_healthy

services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256m
    environment:
      POSTGRES_USER: newsdock
      POSTGRES_PASSWORD: ${NEWSDOCK_DB_PASSWORD:?choose a password for the database}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "newsdock"]
      interval: 5s
      retries: 20

  node1:
    <<: *node
    ports: ["127.0.0.1:8081:8080"]

  node2:
    <<: *node
    ports: ["127.0.0.1:8082:8080"]

volumes:
  data:
  postgres:
