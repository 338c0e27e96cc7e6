# A workspace of its own, so that the peers are installed only for benchmarks.
updateNotifier: false
