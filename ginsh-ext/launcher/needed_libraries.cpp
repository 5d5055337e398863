#include "launcher/needed_libraries.h"

#include <elf.h>

#include <cstdint>
#include <cstring>

namespace ginsh_sqfree {
namespace {

// Past the end of the file the result is all zeros, which ends every table.
template <typename Record>
Record record_at(std::istream& file, std::uint64_t table, std::uint64_t index) {
    Record record{};
    file.seekg(static_cast<std::streamoff>(table + index * sizeof record));
    return file.read(reinterpret_cast<char*>(&record), sizeof record) ? record : Record{};
}

std::vector<Elf64_Phdr> segments_of(std::istream& file) {
    const auto header = record_at<Elf64_Ehdr>(file, 0, 0);
    std::vector<Elf64_Phdr> segments;
    if (std::memcmp(header.e_ident, ELFMAG, SELFMAG) == 0 && header.e_ident[EI_CLASS] == ELFCLASS64)
        for (unsigned i = 0; i < header.e_phnum; ++i)
            segments.push_back(record_at<Elf64_Phdr>(file, header.e_phoff, i));
    return segments;
}

std::uint64_t offset_of(std::uint64_t address, const std::vector<Elf64_Phdr>& segments) {
    for (const Elf64_Phdr& segment : segments)
        if (segment.p_type == PT_LOAD && address - segment.p_vaddr < segment.p_filesz)
            return address - segment.p_vaddr + segment.p_offset;
    return 0;
}

} // namespace

std::vector<std::string> needed_libraries(std::istream& file) {
    const std::vector<Elf64_Phdr> segments = segments_of(file);
    std::uint64_t string_table = 0;
    std::vector<std::uint64_t> name_offsets;
    for (const Elf64_Phdr& segment : segments) {
        for (std::uint64_t i = 0; segment.p_type == PT_DYNAMIC; ++i) {
            const auto entry = record_at<Elf64_Dyn>(file, segment.p_offset, i);
            if (entry.d_tag == DT_NULL)
                break;
            if (entry.d_tag == DT_STRTAB)
                string_table = offset_of(entry.d_un.d_ptr, segments);
            if (entry.d_tag == DT_NEEDED)
                name_offsets.push_back(entry.d_un.d_val);
        }
    }
    std::vector<std::string> names;
    for (const std::uint64_t offset : name_offsets) {
        file.seekg(static_cast<std::streamoff>(string_table + offset));
        std::getline(file, names.emplace_back(), '\0');
    }
    return names;
}

} // namespace ginsh_sqfree
