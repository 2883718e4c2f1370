namespace AxiFracture.Fem.Meshing.Moving;

/// <summary>What says where a vertex goes when its mesh moves onto another body.</summary>
internal enum VertexRole
{
    /// <summary>Its neighbours.</summary>
    Inner,

    /// <summary>Its neighbours, as far as it can slide along its edge.</summary>
    OnEdge,

    AtEndOfEdge,

    /// <summary>It keeps its share of the way from the mouth to the patch.</summary>
    OnSlit,

    InPatch,
}
