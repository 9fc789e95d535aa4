// What a signal handler needs to leave no child process and no temporary folder behind.
#pragma once

#include <sys/types.h>

namespace texdec::tb {

/// Kills a process and all its descendants. Safe in a signal handler.
void kill_process_tree(pid_t root);

/// Adds a folder to those that clean_up_for_exit() removes. `path` must live until it is taken off.
void remove_on_signal(const char* path);
void keep_on_signal(const char* path);

/// Call this before each fork or spawn.
void prepare_to_start_child();

/// Kills the processes that we started, and removes those folders. Safe in a signal handler.
void clean_up_for_exit();

/// Never returns once clean_up_for_exit() has begun, so that no other thread starts a new tool or
/// reports a killed one as a failure.
void block_if_exiting();

}  // namespace texdec::tb
