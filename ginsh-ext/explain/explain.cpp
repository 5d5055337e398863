// The shell-only function sqfree_explain(f [, x] [, formula==A]): the library's trace as text.
#include "api/for_shell.h"
#include "module/call_watch.h"
#include "module/functions.h"

#include <algorithm>
#include <cctype>
#include <chrono>
#include <iostream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace ginsh_sqfree {
namespace {

using namespace GiNaC;
using namespace ginac_sqfree;
using for_shell::Coefficients;
using for_shell::Trace;

constexpr std::chrono::seconds time_limit{10};
constexpr std::size_t line_width = 100;
/// Longer polynomials are described and not printed.
constexpr std::size_t most_characters = 4 * line_width;
/// Step (c) shows so many factors in a row that are 1.
constexpr std::size_t most_trivial_lines = 2;

std::string text_of(const ex& e) {
    std::ostringstream text;
    text << ordered(e);
    return text.str();
}

/// The coefficient stays in one piece, in front of the power.
std::string text_of_term(const ex& coefficient, const ex& power) {
    if (is_a<numeric>(coefficient) || power.is_equal(1))
        return text_of(coefficient * power);
    std::string text = text_of(coefficient);
    if (is_a<add>(coefficient))
        text = text[0] == '-' ? "-(" + text_of(-coefficient) + ")" : "(" + text + ")";
    return text + "*" + text_of(power);
}

/// The text in brackets, unless it is one name or one natural number.
std::string as_factor(const std::string& text) {
    const auto is_plain = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_'; };
    return std::all_of(text.begin(), text.end(), is_plain) ? text : "(" + text + ")";
}

/// A rectangle of text: one string for each line, all of the same length.
using block = std::vector<std::string>;

/// One line for each row, with aligned columns.
block block_of(const matrix& m) {
    block rows(m.rows(), "[");
    for (unsigned j = 0; j < m.cols(); ++j) {
        block column;
        std::size_t width = 0;
        for (unsigned i = 0; i < m.rows(); ++i)
            width = std::max(width, column.emplace_back(text_of(m(i, j))).size());
        for (unsigned i = 0; i < m.rows(); ++i)
            rows[i] += std::string(width - column[i].size() + (j == 0 ? 1 : 2), ' ') + column[i];
    }
    for (std::string& row : rows)
        row += " ]";
    return rows;
}

/// The blocks from left to right, with their tops level.
block side_by_side(const std::vector<block>& blocks) {
    block lines;
    std::size_t width = 0;
    for (const block& each : blocks) {
        lines.resize(std::max(lines.size(), each.size()), std::string(width, ' '));
        for (std::size_t i = 0; i < lines.size(); ++i)
            lines[i] += i < each.size() ? each[i] : std::string(each[0].size(), ' ');
        width += each[0].size();
    }
    return lines;
}

class explainer {
public:
    explicit explainer(const Trace& trace) : trace_(trace) {}

    std::string run(formula method) {
        if (trace_.f.empty())
            return "f has no positive degree, so there is nothing to decompose.\n";
        if (!trace_.lead.is_equal(1))
            lines_ += "The algorithm takes a monic f, so the input is divided by " +
                      text({trace_.lead}) + ".\n";
        lines_ += "f = " + text(trace_.f) + "\n";
        step_a();
        if (method == formula::A)
            formula_a();
        else
            formula_b();
        step_c();
        return std::move(lines_);
    }

private:
    void step_a() {
        lines_ += "Step (a): r, P, and g and h with r'*g + r*h = 1\n";
        show("f'", trace_.f_prime);
        show("gcd(f, f')", trace_.gcd);
        show("r = f / gcd(f, f')", trace_.r);
        show("P = f' / gcd(f, f')", trace_.P);
        show("g", trace_.g);
        show("h", trace_.h);
        show("r'*g + r*h", trace_.bezout_sum,
             times(trace_.r_prime, trace_.g) + " + " + times(trace_.r, trace_.h));
    }

    void formula_a() {
        lines_ += "Step (b) by formula A: [M_f] = P(C_r) [g]\n";
        if (rows() > for_shell::most_rows) {
            describe_matrix("C_r");
            describe_matrix("P(C_r)");
            return show("M_f", trace_.M_f);
        }
        const block P_of_C_r = block_of(trace_.P_of_C_r);
        const block g = column_of(trace_.g);
        const block M_f = column_of(trace_.M_f);
        if (!try_to_show({{"C_r = "}, block_of(trace_.C_r)}))
            describe_matrix("C_r");
        if (!try_to_show({{"P(C_r) [g] = "}, P_of_C_r, {" "}, g, {" = "}, M_f})) {
            if (!try_to_show({{"P(C_r) = "}, P_of_C_r}))
                describe_matrix("P(C_r)");
            if (!try_to_show({{"[g] = "}, g}))
                lines_ += "  [g] is too wide to show\n";
            if (!try_to_show({{"P(C_r) [g] = "}, M_f}))
                lines_ += "  P(C_r) [g] is too wide to show\n";
        }
        show("M_f", trace_.M_f);
    }

    void formula_b() {
        lines_ += "Step (b) by formula B: M_f = P*g mod r\n";
        show("P*g", trace_.P_g, times(trace_.P, trace_.g));
        show("M_f = P*g mod r", trace_.M_f);
    }

    void step_c() {
        lines_ += "Step (c): P_k = gcd(M_f - k, r), until the k*deg(P_k) add up to deg(f)\n";
        std::string names;
        std::string factors;
        for (std::size_t k = 1, last_found = 0; k <= trace_.gcds.size(); ++k) {
            const auto& [shifted, factor] = trace_.gcds[k - 1];
            const std::string P_k = "P_" + std::to_string(k);
            const std::size_t first_unshown = last_found + most_trivial_lines + 1;
            if (factor.size() < 2 && k >= first_unshown)
                continue;
            if (k > first_unshown)
                lines_ += "  and so on: P_k = 1 up to k = " + std::to_string(k - 1) + "\n";
            show(P_k + " = gcd(M_f - " + std::to_string(k) + ", r)", factor,
                 "gcd(" + text(shifted) + ", " + text(trace_.r) + ")");
            if (factor.size() < 2)
                continue;
            last_found = k;
            const std::string exponent = k > 1 ? "^" + std::to_string(k) : "";
            names += (names.empty() ? "" : "*") + P_k + exponent;
            factors += (factors.empty() ? "" : "*") + as_factor(text(factor)) + exponent;
        }
        lines_ += "f = " + names + " = " + (names == "P_1" ? text(trace_.f) : factors) + "\n";
    }

    unsigned rows() const { return static_cast<unsigned>(trace_.r.size() - 1); }

    block column_of(const Coefficients& a) const {
        matrix column(rows(), 1);
        for (unsigned i = 0; i < a.size(); ++i)
            column(i, 0) = a[i];
        return block_of(column);
    }

    /// By descending degree in x, whatever the degrees of the parameters.
    std::string text(const Coefficients& a) const {
        std::string whole = a.empty() ? "0" : "";
        for (std::size_t i = a.size(); i-- > 0;) {
            if (a[i].is_zero())
                continue;
            const std::string term = text_of_term(a[i], pow(trace_.x, i));
            whole += whole.empty() ? term : term[0] == '-' ? " - " + term.substr(1) : " + " + term;
        }
        if (whole.size() <= most_characters)
            return whole;
        return "<degree " + std::to_string(a.size() - 1) + ", " + std::to_string(whole.size()) +
               " characters>";
    }

    std::string times(const Coefficients& a, const Coefficients& b) const {
        return as_factor(text(a)) + "*" + as_factor(text(b));
    }

    /// Writes name = working = value, or leaves out the working where the line would be too wide.
    void show(const std::string& name, const Coefficients& value, const std::string& working = "") {
        const std::string end = " = " + text(value);
        if (working.empty() || !try_to_show({{name + " = " + working + end}}))
            lines_ += "  " + name + end + "\n";
    }

    /// Writes the blocks side by side, unless they are too wide.
    bool try_to_show(const std::vector<block>& blocks) {
        const block lines = side_by_side(blocks);
        if (lines[0].size() + 2 > line_width)
            return false;
        for (const std::string& line : lines)
            lines_ += "  " + line + "\n";
        return true;
    }

    void describe_matrix(const std::string& name) {
        const std::string s = std::to_string(rows());
        lines_ += "  " + name + " is a " + s + " by " + s + " matrix, too large to show\n";
    }

    const Trace& trace_;
    std::string lines_;
};

/// Values that take longer than the limit to find are far too long to show.
Trace trace_in_time(const ex& f, const ex& x, formula method) {
    const auto deadline = std::chrono::steady_clock::now() + time_limit;
    const sqfree_monitor monitor([&](const sqfree_progress& progress) {
        if (progress.what == sqfree_progress::event::running &&
            std::chrono::steady_clock::now() > deadline)
            throw std::length_error(
                "stopped after " + std::to_string(time_limit.count()) +
                " s, since the values grow too long to show; use sqfree_gs or sqfree_steps");
        return watch_call(progress);
    });
    return for_shell::trace(f, x, method);
}

ex explain(const Arguments& a) {
    const Trace trace = trace_in_time(a[0], a[1], a.method);
    ex result = sqfree_gs(a[0], trace.f.empty() ? a[1] : trace.x);
    std::cout << explainer(trace).run(a.method) << std::flush;
    return result;
}

constexpr Registered sqfree_explain{"sqfree_explain", "f [, x] [, formula]", 3, explain};

} // namespace

void register_sqfree_explain() {
    register_function<sqfree_explain>();
}

} // namespace ginsh_sqfree
