// Palabos on a periodic shear wave, with BGK collisions in double precision.
// Arguments: the side, τ, the steps to warm up and the steps to time. It prints seconds and the kinetic energy.
#include <chrono>
#include <cmath>
#include <cstdio>

#include "palabos2D.h"
#include "palabos2D.hh"

using namespace plb;
using Clock = std::chrono::steady_clock;

int main(int, char* argv[]) {
  const plint side = atoi(argv[1]);
  BlockLattice2D<double, descriptors::D2Q9Descriptor> lattice(
      side, side, new BGKdynamics<double, descriptors::D2Q9Descriptor>(1 / atof(argv[2])));
  for (plint x = 0; x < side; x++) {
    for (plint y = 0; y < side; y++) {
      const Array<double, 2> velocity(0.01 * std::sin(2 * M_PI * (y + 0.5) / side), 0);
      iniCellAtEquilibrium(lattice.get(x, y), 1.0, velocity);
    }
  }
  for (int step = atoi(argv[3]); step > 0; step--) lattice.collideAndStream();
  const auto start = Clock::now();
  for (int step = atoi(argv[4]); step > 0; step--) lattice.collideAndStream();
  const std::chrono::duration<double> elapsed = Clock::now() - start;

  double energy = 0;
  for (plint x = 0; x < side; x++) {
    for (plint y = 0; y < side; y++) {
      Array<double, 2> velocity;
      lattice.get(x, y).computeVelocity(velocity);
      energy += lattice.get(x, y).computeDensity() * normSqr(velocity) / 2;
    }
  }
  std::printf("%.6f %.15e\n", elapsed.count(), energy);
}
