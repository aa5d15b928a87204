packages:
  - packages/*
  - examples/*
  - examples/frameworks/*
  - bench
  - test
  - test/clickhouse
  - test/libraries/*

# Lets `npm start` take over, without a prompt, after a plain `npm install`.
confirmModulesPurge: false

# These packages put a runtime in place when they are installed.
onlyBuiltDependencies:
  - better-sqlite3
  - bun
  - deno
  - sqlite3

ignoredBuiltDependencies:
  - "@apollo/protobufjs"
  - "@nestjs/core"
  - "@prisma/engines" # downloads the schema engine, which only migrations need
  - chdb # its binary comes in a platform package
  - dtrace-provider
  - esbuild
  - msgpackr-extract
  - oracledb
  - prisma
  - protobufjs
