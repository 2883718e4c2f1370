using AxiFracture.Hosting;

namespace AxiFracture.Cli;

/// <summary>A mesher whose failures carry its name.</summary>
internal sealed class GuardedMesher(LoadedPlugin plugin) : IMesher
{
    public Descriptor Descriptor => plugin.Descriptor;

    public Triangulation Triangulate(MeshRequest request) => plugin.Guard(() => ((IMesher)plugin.Instance).Triangulate(request));
}
