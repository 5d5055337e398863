#include "expr/message.h"

#include "support/limits.h"

#include <ginac-sqfree/sqfree.h>

#include <cctype>
#include <new>
#include <ostream>

namespace ginac_sqfree::expr {
namespace {

/// Stops the printing once enough is there: an expression with shared parts may print for ever.
class ShortBuffer : public std::streambuf {
public:
    struct Full {};
    std::string text;

private:
    int overflow(int character) override {
        // CLN would leak the digits of a number if it were stopped while it prints them.
        const bool is_in_number =
            std::isalnum(character) != 0 || character == '.' || character == '-';
        if (text.size() <= longest_description)
            text.push_back(static_cast<char>(character));
        else if (!is_in_number)
            throw Full{};
        return character;
    }
};

} // namespace

std::string describe(const GiNaC::ex& e) {
    ShortBuffer buffer;
    std::ostream out(&buffer);
    out.exceptions(std::ios::badbit);
    try {
        out << ordered(e);
    } catch (const ShortBuffer::Full&) {
        // The buffer has enough.
    } catch (const std::bad_alloc&) {
        return "the input"; // There is no room to sort it, and the message may be about just that.
    }
    return buffer.text.size() > longest_description
               ? buffer.text.substr(0, longest_description) + "..."
               : buffer.text;
}

void refuse(const GiNaC::ex& e, const std::string& complaint) {
    throw InputError(describe(e) + " " + complaint);
}

void refuse_kind(const GiNaC::ex& e) {
    using namespace GiNaC;
    if (is_a<numeric>(e))
        throw FloatFound();
    if (is_a<matrix>(e))
        refuse(e, "is a matrix; pass one of its entries or its determinant, and use evalm() on "
                  "arithmetic with matrices");
    if (is_a<lst>(e))
        refuse(e, "is a list; pass one element, or use map()");
    if (is_a<relational>(e))
        refuse(e, "is a relation; pass the difference of its sides");
    if (is_a<pseries>(e) || is_order_function(e))
        refuse(e, "is part of a series; convert it with series_to_poly() first");
    if (is_a<wildcard>(e))
        refuse(e, "is a wildcard; substitute an expression for it first");
    if (e.return_type() != return_types::commutative)
        refuse(e, "is non-commutative; pass a polynomial in commuting symbols");
    refuse(e, "is an object of class " + std::string(ex_to<basic>(e).class_name()) +
                  ", not a polynomial; substitute a symbol for it");
}

std::string limit_message(const GiNaC::ex& e, const std::exception& limit) {
    return "in " + describe(e) + ", " + limit.what();
}

} // namespace ginac_sqfree::expr
