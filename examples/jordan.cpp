// The sizes of the Jordan blocks of a rational matrix. Try: jordan '{{2,1,0},{0,2,0},{0,0,2}}'
#include "read_input.h"

#include <iostream>

using namespace GiNaC;
using namespace ginac_sqfree;

const symbol x("x");

/// P(A), by Horner's scheme.
matrix value_at(const ex& P, const matrix& A) {
    matrix value(A.rows(), A.cols());
    for (int i = P.degree(x); i >= 0; --i) {
        value = value.mul(A);
        for (unsigned j = 0; j < A.rows(); ++j)
            value(j, j) += P.coeff(x, i);
    }
    return value;
}

/// All roots of an irreducible P have the same blocks. With N = P(A), each block of size j or more
/// makes the rank of N^j less than that of N^(j-1) by the degree of P.
std::vector<int> block_sizes(const ex& P, const matrix& A) {
    const matrix N = value_at(P, A);
    std::vector<int> sizes;
    unsigned rank = A.rows();
    for (matrix power = N; power.rank() < rank; rank = power.rank(), power = power.mul(N)) {
        const std::size_t growing = (rank - power.rank()) / static_cast<unsigned>(P.degree(x));
        sizes.resize(std::max(sizes.size(), growing));
        for (std::size_t i = 0; i < growing; ++i)
            ++sizes[i];
    }
    return sizes;
}

matrix read_matrix(const char* text) {
    parser read;
    const ex rows = read_input(read, text);
    const auto is_row = [&](const ex& row) {
        return is_a<lst>(row) && row.nops() == rows.nops() &&
               std::all_of(row.begin(), row.end(),
                           [](const ex& entry) { return entry.info(info_flags::rational); });
    };
    if (!is_a<lst>(rows) || rows.nops() == 0 || !std::all_of(rows.begin(), rows.end(), is_row))
        throw std::invalid_argument("the input must be a square matrix of rational numbers");
    return ex_to<matrix>(lst_to_matrix(ex_to<lst>(rows)));
}

int main(int argc, char* argv[]) try {
    if (argc != 2)
        throw std::invalid_argument("give one matrix, as a list of rows");
    const matrix A = read_matrix(argv[1]);
    for (const auto& [P, multiplicity] : poly_factor_list(A.charpoly(x)).factors) {
        std::cout << ordered(P) << ':';
        int total = 0;
        for (const int size : block_sizes(P, A)) {
            std::cout << ' ' << size;
            total += size;
        }
        std::cout << '\n';
        if (multiplicity != total)
            throw std::logic_error("the sizes do not add up to the multiplicity");
    }
} catch (const std::exception& error) {
    std::cerr << "jordan: " << error.what() << '\n';
    return 1;
}
