class Node {
	public static void main(String[] offset) {
		{
		}
	}
}
class Stack {
	int a;
	int Z;
	int z9;
	int A0_;
	int a_b__1;
	int abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789;
	int longlonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglong;
	int classes;
	int iffy;
	int int1;
	int new_;
	int whil;
	int returned;
	int thistle;
	int truer;
	int Class;
	int IF;
	int True;
	int While;
	Int row;
	int String;
	int main;
	int System;
	int out;
	int println;
	int length;
	public int visit() {
		total = width-1;
		return 50;
	}
}
