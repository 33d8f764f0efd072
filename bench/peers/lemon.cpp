// Times LEMON's network simplex, without the building of its graph. Usage: lemon RUNS < network
// The network is "nodes arcs", each node's supply, then "tail head lower upper cost" per arc.
#include <chrono>
#include <iostream>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

using Graph = lemon::SmartDigraph;
using Simplex = lemon::NetworkSimplex<Graph, int, long long>;

int main(int, char** arguments) {
  std::ios::sync_with_stdio(false);
  int nodeCount, arcCount;
  std::cin >> nodeCount >> arcCount;
  Graph graph;
  Graph::NodeMap<int> supply(graph);
  Graph::ArcMap<int> lower(graph), upper(graph);
  Graph::ArcMap<long long> cost(graph);
  for (int node = 0; node < nodeCount; node++) std::cin >> supply[graph.addNode()];
  for (int index = 0, tail, head; index < arcCount; index++) {
    std::cin >> tail >> head;
    Graph::Arc arc = graph.addArc(graph.nodeFromId(tail), graph.nodeFromId(head));
    std::cin >> lower[arc] >> upper[arc] >> cost[arc];
  }

  long long total = 0;
  std::cout << "{\"times\":[";
  for (int run = 0; run < std::atoi(arguments[1]); run++) {
    auto start = std::chrono::steady_clock::now();
    Simplex simplex(graph);
    simplex.lowerMap(lower).upperMap(upper).costMap(cost).supplyMap(supply);
    if (simplex.run() != Simplex::OPTIMAL) return 1;
    std::chrono::duration<double, std::milli> taken = std::chrono::steady_clock::now() - start;
    std::cout << (run ? "," : "") << taken.count();
    total = simplex.totalCost();
  }
  std::cout << "],\"total\":" << total << "}\n";
}
