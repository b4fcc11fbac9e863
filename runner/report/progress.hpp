#pragma once

#include <map>
#include <mutex>
#include <string>

namespace nesconform {

/// On a terminal, one line that counts up. Elsewhere, a line for each item, in their order.
class Progress {
public:
    explicit Progress(std::size_t total) : total_(total) {}

    /// Any thread may call this.
    void done(std::size_t place, const std::string& line);

private:
    std::mutex mutex_;
    std::size_t total_;
    std::size_t finished_ = 0;
    std::map<std::size_t, std::string> waiting_;
};

}  // namespace nesconform
