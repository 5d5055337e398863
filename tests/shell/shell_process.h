// Drives the real shell, through pipes or on a pseudo-terminal.
#pragma once

#include <sys/resource.h>
#include <sys/types.h>

#include <cstddef>
#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace shell_test {

struct launch {
    std::string program = SHELL_PATH;
    std::vector<std::string> arguments;
    std::map<std::string, std::string> environment; ///< Added to ours, less LD_PRELOAD.
    bool on_terminal = false;                       ///< Standard input and output.
    bool errors_on_terminal = false;
    rlim_t address_space = RLIM_INFINITY;
};

struct outcome {
    int status; ///< The exit status, or minus the signal.
    std::string out;
    std::string err;
};

/// read_until and wait_until_asleep throw after a minute, and finish after a minute of silence.
class shell_process {
public:
    explicit shell_process(const launch& how);
    ~shell_process();
    shell_process(const shell_process&) = delete;
    shell_process& operator=(const shell_process&) = delete;

    void send(const std::string& text) const;
    void signal(int number) const;

    /// Returns once the shell is blocked, as it is when it waits for a key.
    void wait_until_asleep() const;

    /// Returns the output from the end of the previous match to the end of this one.
    std::string read_until(const std::string& text);

    /// Closes piped input and waits for the exit. The output is what read_until has not returned.
    outcome finish();

private:
    bool read_more();

    pid_t id_ = -1;
    int in_ = -1;
    int out_ = -1;
    int err_ = -1;
    std::string out_text_;
    std::string err_text_;
};

outcome run(const launch& how, const std::string& input = "");
outcome run_shell(const std::vector<std::string>& arguments, const std::string& input = "");

/// What the statements print, given with -e or through a pipe. Throws if one of them fails.
std::string output_of(const std::string& statements);
std::string piped_output_of(const std::string& statements);

std::string repeated(const std::string& text, std::size_t times);

/// A new folder, removed with this object.
class scratch_folder {
public:
    scratch_folder();
    ~scratch_folder();
    scratch_folder(const scratch_folder&) = delete;
    scratch_folder& operator=(const scratch_folder&) = delete;

    const std::filesystem::path& path() const { return path_; }

    /// Returns the new file's path.
    std::string write(const std::string& name, const std::string& bytes) const;

private:
    std::filesystem::path path_;
};

/// Prints 80 in a shell that has our functions.
constexpr const char* probe = "subs(sqfree_gs(x^3-3*x+2), x==3)*4";

/// Assigns slow, on which formula A takes many seconds. The tests need more than 1.5.
constexpr const char* assign_slow = "slow = expand((x^400+3*x^399+2)*(x^500-x^499+x+3)^2):";

} // namespace shell_test
