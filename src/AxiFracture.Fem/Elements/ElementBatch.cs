using System.Numerics;
using AxiFracture.Fem.Formulations;
using AxiFracture.Fem.Meshing;
using AxiFracture.Fem.Sparse;

namespace AxiFracture.Fem.Elements;

/// <summary>Writes the stiffnesses of up to <see cref="ElementBatch.Capacity"/> elements.</summary>
internal delegate void BatchWriter(ReadOnlySpan<int> elements, ElementBatch batch);

/// <summary>
/// The stiffnesses of a few elements, one for each lane of the processor's vectors. Each has square blocks K_ab, by rows, from
/// its entry n² (6a + b). They are stored one after another, or else interleaved, so that a vector holds one entry of them all.
/// </summary>
internal sealed unsafe class ElementBatch(int unknownsPerNode, Arena arena)
{
    private readonly int entries = 36 * unknownsPerNode * unknownsPerNode;
    private readonly double* start = arena.Take<double>(Capacity * 36 * unknownsPerNode * unknownsPerNode);

    public static int Capacity => Vector<double>.Count;

    /// <summary>From one entry of an element to its next.</summary>
    public int Step { get; private set; }

    /// <summary>The writer of a mesh's stiffness.</summary>
    public static BatchWriter WriterOf(Mesh mesh, Formulation formulation)
    {
        var ofElement = mesh.InEachElement(formulation);
        return (elements, batch) => formulation.Stiffness(mesh, elements, ofElement, batch);
    }

    /// <summary>Where to write one element's entries in a row.</summary>
    public double* RoomFor(int lane)
    {
        Step = 1;
        return EntriesOf(lane);
    }

    /// <summary>Where to write the entries of all, interleaved.</summary>
    public Vector<double>* RoomForAll()
    {
        Step = Capacity;
        return (Vector<double>*)start;
    }

    /// <summary>The first entry of one element.</summary>
    public double* EntriesOf(int lane) => start + (Step == 1 ? lane * entries : lane);
}
