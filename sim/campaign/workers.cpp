#include "sim/campaign/workers.hpp"

#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

#include "golden/io/error.hpp"
#include "sim/cli/console.hpp"
#include "tb/process/process.hpp"
#include "tb/process/termination.hpp"

namespace texdec::sim {

Verdict run_in_workers(tb::Shard shard, std::uint64_t processes,
                       const std::function<Verdict(tb::Shard, bool)>& run) {
  const tb::ScratchFolder scratch;
  std::vector<pid_t> workers;
  for (std::uint64_t number = 0; number < processes; ++number) {
    tb::prepare_to_start_child();
    const pid_t worker = ::fork();
    if (worker < 0)
      golden::fail("cannot start worker {}: {}", number, std::generic_category().message(errno));
    workers.push_back(worker);
    if (worker > 0) continue;
    ::prctl(PR_SET_PDEATHSIG, SIGTERM);
    // A worker that is killed cannot remove its own temporary folders.
    ::setenv("TMPDIR", scratch.path().c_str(), 1);
    try {
      golden::write_file(scratch / std::to_string(number),
                         verdict_json(run(shard.part(number, processes), number == 0)));
    } catch (const std::exception& error) {
      print_error(error.what());
      ::_exit(kBadInput);
    }
    ::_exit(kDone);
  }
  std::optional<Verdict> whole;
  for (std::size_t number = 0; number < workers.size(); ++number) {
    int status = 0;
    if (::waitpid(workers[number], &status, 0) < 0 || status != 0)
      golden::fail("worker {} of {} ended without a result", number, processes);
    Verdict part = read_verdict(scratch / std::to_string(number));
    if (whole)
      whole->merge(part);
    else
      whole = std::move(part);
  }
  whole.value().shard = shard;
  return *whole;
}

}  // namespace texdec::sim
