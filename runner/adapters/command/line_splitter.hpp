#pragma once

#include <deque>
#include <optional>
#include <string>

namespace nesconform::command {

/// Of a line, with its end, in the stream's own encoding. A longer one is dropped.
inline constexpr std::size_t kMaxLineBytes = 4096;

/// Cuts a stream into lines of UTF-8, whether it comes with a byte-order mark, CRLF or as UTF-16.
class LineSplitter {
public:
    void add(std::string_view bytes);
    /// The stream has ended, so a last line needs no end of its own.
    void finish();
    /// The next whole line, if there is one. Lines that are not text are left out.
    std::optional<std::string> takeLine();

private:
    void chooseEncoding();

    std::string pending_;
    std::deque<std::string> lines_;
    /// The line end and byte-order mark of the encoding. Empty until the stream has shown it.
    std::string_view lineEnd_;
    std::string_view mark_;
    bool dropping_ = false;
};

}  // namespace nesconform::command
