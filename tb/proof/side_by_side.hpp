// A parallel loop, for the pieces of a proof.
#pragma once

#include <sched.h>

#include <atomic>
#include <future>
#include <vector>

namespace texdec::tb {

/// Calls work(0) to work(count - 1) on up to `threads` threads; 0 is one for each processor.
/// An exception comes out here.
template <class Work>
void side_by_side(std::size_t count, std::size_t threads, Work work) {
  cpu_set_t processors{};
  ::sched_getaffinity(0, sizeof processors, &processors);
  std::atomic<std::size_t> next = 0;
  std::vector<std::future<void>> workers(
      threads != 0 ? threads : static_cast<std::size_t>(std::max(CPU_COUNT(&processors), 1)));
  for (auto& worker : workers) {
    worker = std::async(std::launch::async, [&] {
      for (std::size_t number = next++; number < count; number = next++) work(number);
    });
  }
  for (auto& worker : workers) worker.get();
}

}  // namespace texdec::tb
