packages:
  - packages/*
  - test
  - bench
  - examples
autoInstallPeers: false
# The packages name each other by version, not by `workspace:`, so that npm can pack and publish them as they are.
linkWorkspacePackages: true
# The root package finds its optional peer here when the examples and the benchmarks import it.
publicHoistPattern:
  - "@aws-sdk/client-dynamodb"
