packages:
  - packages/*
  - test
  - bench
  - examples
autoInstallPeers: false
