packages:
  - packages/*
  - test
  - bench
  - examples
autoInstallPeers: false
# The root package finds its optional peer here when the examples and the benchmarks import it.
publicHoistPattern:
  - "@aws-sdk/client-dynamodb"
