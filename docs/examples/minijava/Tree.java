// A binary search tree, with braces on lines of their own.
class Tree
{
    private Node root;
    static int created;

    public void insert(int key)
    {
        root = insertBelow(root, key);
    }

    private Node insertBelow(Node node, int key)
    {
        if (node == null)
        {
            Node leaf = new Node();
            leaf.key = key;
            Tree.created = Tree.created + 1;
            return leaf;
        }
        if (key < node.key)
            node.left = insertBelow(node.left, key);
        else
            node.right = insertBelow(node.right, key);
        return node;
    }

    public int distanceTo(int key)
    {
        Node node = this.root;
        int steps = 0;
        while (node != null && node.key != key)
        {
            if (key < node.key) node = node.left;
            else node = node.right;
            steps = steps + 1;
        }
        if (node == null || steps < 0)
            return -1;
        return steps;
    }
}

class Node
{
    int key;
    Node left;
    Node right;
}
