#pragma once

#include "adapters/adapter.hpp"
#include "adapters/command/watched_program.hpp"
#include "adapters/time_limit.hpp"

namespace nesconform::command {

/// How an adapter ended a reply, short of an error.
struct Reply {
    bool supported = true;
    /// The rest of the line.
    std::string text;
};

struct Greeting {
    Emulator emulator;
    /// What it said that this version does not know, and so ignores.
    std::vector<std::string> unknownWords;
    Reply reply;
};

/// Our half of the stepped protocol of docs/adapters.md, with one process. Every call may throw
/// EmulatorFailure.
class Dialogue {
public:
    /// Waits for the greeting. Throws Error for a newer protocol.
    Dialogue(const os::Launch& launch, std::chrono::seconds timeout);

    [[nodiscard]] const Greeting& greeting() const { return greeting_; }

    Reply ask(const std::string& request);
    /// For a request that the adapter must support. Returns the reply's text.
    std::string demand(const std::string& request);
    /// Runs a frame and has RAM written to `ramFile`, in one round trip.
    void runFrame(const Path& ramFile);
    /// Runs `count` frames. Returns their time, less what as many idle requests take.
    std::chrono::nanoseconds timeFrames(int count);
    /// Waits for the program to exit with status 0.
    void close();

private:
    std::string numbered(const std::string& request);
    std::string numberedMany(const std::string& request, int count);
    Reply awaitReply();
    std::string awaitSupported(std::string_view request);
    void noteGreeting(std::string_view keyword, std::string_view rest);

    WatchedProgram program_;
    TimeLimit limit_;
    std::uint64_t lastAsked_ = 0;
    /// The greeting counts as the reply to request 0.
    std::uint64_t due_ = 0;
    bool namedVersion_ = false;
    Greeting greeting_;
};

}  // namespace nesconform::command
