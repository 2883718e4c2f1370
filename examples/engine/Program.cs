using AxiFracture;
using AxiFracture.Life;

var engine = new Engine();
var pipe = Case.Parse("""
    [joint]
    type = "pipe"
    inner_radius = 150
    wall = 15

    [growth]
    law = "bs7910"
    preset = "simplified-welded"

    [loading]
    force_max = "600 kN"

    [life]
    initial_crack = 2
    final_crack = 6
    """);

// One engine and one case serve any number of threads.
string[] walls = ["10 mm", "12 mm", "15 mm", "20 mm"];
var lives = new LifeResult[walls.Length];
Parallel.For(0, walls.Length, i => lives[i] = engine.Life(pipe.With("joint.wall", walls[i])));

foreach (var (wall, life) in walls.Zip(lives))
{
    Console.WriteLine($"wall {wall}: {life.Cycles?.Value} cycles, within {life.Cycles?.Error:F0} ({life.Stop})");
    foreach (string warning in life.Warnings)
        Console.Error.WriteLine(warning);
}
